package org.lcdtrace.internal.picture;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.ToIntFunction;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Glass;
import org.lcdtrace.internal.traces.Times;

/** Writes frames as a looping GIF that plays in the capture's own time. */
public final class Gif {
    private static final long TICK = 10 * Times.MILLI;

    /** Browsers play a shorter delay as 100 ms, so a frame that lasts less is skipped. */
    private static final int FEWEST_TICKS = 2;

    private static final int MOST_TICKS = 0xFFFF;
    private static final int LAST_FRAME_TICKS = 100;

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream stream;
    private final ToIntFunction<Glass> scale;
    private @Nullable Glass pending;
    private long pendingTick;
    private boolean first = true;

    public Gif(OutputStream out, ToIntFunction<Glass> scale) throws IOException {
        this.scale = scale;
        stream = new MemoryCacheImageOutputStream(out);
        writer.setOutput(stream);
        writer.prepareWriteSequence(null);
    }

    public void add(Glass glass, long time) throws IOException {
        long tick = Math.floorDiv(time, TICK);
        if (pending == null || tick - pendingTick >= FEWEST_TICKS) {
            writePending(tick - pendingTick);
            pendingTick = tick;
        }
        pending = glass;
    }

    /** The last screen is held until the capture's end, and for at least a second. */
    public void finish(Glass last, long end) throws IOException {
        long remaining = pending == null ? 0 : Math.floorDiv(end, TICK) - pendingTick;
        pending = last;
        writePending(Math.max(LAST_FRAME_TICKS, remaining));
        writer.endWriteSequence();
        stream.close();
    }

    private void writePending(long ticks) throws IOException {
        if (pending == null) {
            return;
        }
        BufferedImage image = new GlassImage(pending, scale.applyAsInt(pending)).draw();
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        child(
                root,
                "GraphicControlExtension",
                "disposalMethod",
                "none",
                "userInputFlag",
                "FALSE",
                "transparentColorFlag",
                "FALSE",
                "transparentColorIndex",
                "0",
                "delayTime",
                Long.toString(Math.min(ticks, MOST_TICKS)));
        IIOMetadataNode colours = child(root, "LocalColorTable", "sizeOfLocalColorTable", "4", "sortFlag", "FALSE");
        for (int i = 0; i < GlassImage.COLOURS.length; i++) {
            int rgb = GlassImage.COLOURS[i];
            child(
                    colours,
                    "ColorTableEntry",
                    "index",
                    "" + i,
                    "red",
                    "" + (rgb >> 16),
                    "green",
                    "" + (rgb >> 8 & 0xFF),
                    "blue",
                    "" + (rgb & 0xFF));
        }
        if (first) {
            child(
                            child(root, "ApplicationExtensions"),
                            "ApplicationExtension",
                            "applicationID",
                            "NETSCAPE",
                            "authenticationCode",
                            "2.0")
                    .setUserObject(new byte[] {1, 0, 0}); // loop for ever
            first = false;
        }
        metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
        writer.writeToSequence(new IIOImage(image, null, metadata), null);
        stream.flush();
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name, String... attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        for (int i = 0; i < attributes.length; i += 2) {
            node.setAttribute(attributes[i], attributes[i + 1]);
        }
        parent.appendChild(node);
        return node;
    }
}
