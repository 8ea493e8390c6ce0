package org.lcdtrace.internal.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.traces.InputException;

/** Netpbm bitmaps: one bit a dot, with no gaps. */
public final class Pbm {
    private static final String SPACE = "(?:\\s|#[^\\r\\n]*+)++";
    private static final Pattern HEADER = Pattern.compile("P([14])" + SPACE + "(\\d{1,4})" + SPACE + "(\\d{1,4})\\s");
    private static final int HEADER_BYTES = 1024;

    private Pbm() {}

    /** The format has no third state, so unknown dots are written as off, and a comment counts them. */
    public static void write(Picture picture, OutputStream out) throws IOException {
        int unknown = picture.count(Picture.UNKNOWN);
        String comment = unknown == 0 ? "" : "# " + unknown + " unknown dots are written as 0\n";
        out.write(("P4\n" + comment + picture.width() + " " + picture.height() + "\n").getBytes(US_ASCII));
        for (int y = 0; y < picture.height(); y++) {
            byte[] row = new byte[(picture.width() + 7) / 8];
            for (int x = 0; x < picture.width(); x++) {
                row[x / 8] |= (byte) (picture.dot(x, y) == Picture.ON ? 0x80 >> (x % 8) : 0);
            }
            out.write(row);
        }
    }

    public static boolean recognises(byte[] bytes) {
        return header(bytes).lookingAt();
    }

    private static Matcher header(byte[] bytes) {
        return HEADER.matcher(new String(bytes, 0, Math.min(bytes.length, HEADER_BYTES), ISO_8859_1));
    }

    public static List<String> read(String name, byte[] bytes) {
        Matcher header = header(bytes);
        if (!header.lookingAt()) {
            throw InputException.in(name, "not a PBM. Save the screen again with 'lcdtrace screen -o'.");
        }
        int width = Integer.parseInt(header.group(2));
        int height = Integer.parseInt(header.group(3));
        boolean plain = header.group(1).equals("1");
        String body = new String(bytes, header.end(), bytes.length - header.end(), ISO_8859_1);
        body = plain ? body.replaceAll("#.*|\\s", "") : body;
        int rowLength = plain ? width : (width + 7) / 8;
        if (width == 0 || height == 0 || body.length() < rowLength * height) {
            throw InputException.in(name, "the PBM is cut short. Save the screen again with 'lcdtrace screen -o'.");
        }
        List<String> rows = new ArrayList<>();
        for (int y = 0; y < height; y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < width; x++) {
                boolean on = plain
                        ? body.charAt(y * rowLength + x) == '1'
                        : Hex.bit(body.charAt(y * rowLength + x / 8), 7 - x % 8);
                row.append(on ? '#' : '.');
            }
            rows.add(row.toString());
        }
        return rows;
    }
}
