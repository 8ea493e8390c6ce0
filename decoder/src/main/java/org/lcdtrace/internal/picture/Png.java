package org.lcdtrace.internal.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.primitives.Ints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.traces.InputException;

/** Writes the glass as a PNG, and reads dots back from one. */
public final class Png {
    private static final long MOST_PIXELS = 16_000_000;

    private Png() {}

    public static void write(Picture picture, int scale, OutputStream out) throws IOException {
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
            writer.setOutput(stream);
            writer.write(new PictureImage(picture, scale).draw());
        }
    }

    public static boolean recognises(byte[] bytes) {
        return new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1).equals("\u0089PNG");
    }

    public static BufferedImage read(String name, byte[] bytes) {
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
            reader.setInput(stream);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                throw InputException.in(name, "over 16 million pixels. Save the screen at a smaller --scale.");
            }
            return reader.read(0);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw InputException.in(name, "the PNG is damaged. Save the screen again with 'lcdtrace screen -o'.");
        }
    }

    /** The dots of a picture that lcdtrace drew, at any scale, or of a plain bitmap in which dark is on. */
    public static List<String> dots(BufferedImage image, Picture picture) {
        boolean ours = (image.getRGB(0, 0) & 0xFFFFFF) == PictureImage.palette(picture)[PictureImage.BACKGROUND];
        for (int scale = 1; ours && scale <= PictureImage.LARGEST_SCALE; scale++) {
            PictureImage layout = new PictureImage(picture, scale);
            if (layout.width() == image.getWidth() && layout.height() == image.getHeight()) {
                return sample(
                        picture.width(),
                        picture.height(),
                        (x, y) -> asOnAnLcd(image.getRGB(layout.left(x), layout.top(y)), picture));
            }
            if (layout.width() == image.getHeight() && layout.height() == image.getWidth()) {
                // Of a turned picture, only the size is compared.
                return Collections.nCopies(picture.width(), "?".repeat(picture.height()));
            }
        }
        int step = step(image, picture);
        return sample(
                image.getWidth() / step,
                image.getHeight() / step,
                (x, y) -> image.getRGB(x * step + step / 2, y * step + step / 2));
    }

    private static int asOnAnLcd(int argb, Picture picture) {
        int state = Ints.indexOf(PictureImage.palette(picture), argb & 0xFFFFFF);
        return state < 0 ? argb : 0xFF << 24 | PictureImage.LCD[state > PictureImage.BACKGROUND ? Picture.ON : state];
    }

    /** The colours of a picture at a whole scale. A pixel that is not opaque is unknown. */
    public static Picture colours(BufferedImage image, Picture like) {
        int step = step(image, like);
        boolean fits = image.getWidth() / step == like.width() && image.getHeight() / step == like.height();
        Picture picture = new Picture(image.getWidth() / step, image.getHeight() / step, fits);
        for (int y = 0; y < like.height() && fits; y++) {
            for (int x = 0; x < like.width(); x++) {
                int argb = image.getRGB(x * step + step / 2, y * step + step / 2);
                picture.paintColour(x, y, argb >>> 24 == 0xFF ? argb & 0xFFFFFF : Picture.UNKNOWN_COLOUR, 0);
            }
        }
        return picture;
    }

    private static List<String> sample(int width, int height, IntBinaryOperator colours) {
        List<String> rows = new ArrayList<>();
        for (int y = 0; y < height; y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < width; x++) {
                int argb = colours.applyAsInt(x, y);
                int brightness = (3 * (argb >> 16 & 0xFF) + 6 * (argb >> 8 & 0xFF) + (argb & 0xFF)) / 10;
                boolean dark = brightness < 128 && argb < 0; // a transparent pixel is off
                row.append((argb & 0xFFFFFF) == PictureImage.LCD[Picture.UNKNOWN] ? '?' : dark ? '#' : '.');
            }
            rows.add(row.toString());
        }
        return rows;
    }

    /** The pixels for each dot. The longer sides give it, so that it holds for a turned picture too. */
    private static int step(BufferedImage image, Picture picture) {
        int scale = Math.max(
                1, Math.max(image.getWidth(), image.getHeight()) / Math.max(picture.width(), picture.height()));
        return image.getWidth() % scale == 0 && image.getHeight() % scale == 0 ? scale : 1;
    }
}
