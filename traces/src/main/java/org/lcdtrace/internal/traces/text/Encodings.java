package org.lcdtrace.internal.traces.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.CharSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** The encodings that people's tools save text in. */
public final class Encodings {
    private static final int SNIFFED = 4;

    private Encodings() {}

    /** Drops a byte-order mark and turns UTF-16 and UTF-32 into UTF-8, so that digits and marks are single bytes. */
    public static InputStream asciiCompatible(InputStream raw) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, SNIFFED);
        byte[] start = in.readNBytes(SNIFFED);
        String hex = HexFormat.of().formatHex(start);
        int mark = 0;
        String wide = null;
        if (hex.startsWith("efbbbf")) {
            mark = 3;
        } else if (hex.equals("fffe0000") || hex.equals("0000feff")) {
            mark = 4;
            wide = start[0] == 0 ? "UTF-32BE" : "UTF-32LE";
        } else if (hex.startsWith("fffe") || hex.startsWith("feff")) {
            mark = 2;
            wide = hex.startsWith("fe") ? "UTF-16BE" : "UTF-16LE";
        } else if (start.length == SNIFFED && start[0] > 0 && start[1] == 0 && start[2] > 0 && start[3] == 0) {
            wide = "UTF-16LE";
        } else if (start.length == SNIFFED && start[0] == 0 && start[1] > 0 && start[2] == 0 && start[3] > 0) {
            wide = "UTF-16BE";
        }
        in.unread(start, mark, start.length - mark);
        return wide == null ? in : asUtf8(new InputStreamReader(in, Charset.forName(wide)));
    }

    private static InputStream asUtf8(Reader reader) throws IOException {
        return new CharSource() {
            @Override
            public Reader openStream() {
                return reader;
            }
        }.asByteSource(UTF_8).openStream();
    }

    /**
     * UTF-8 where the bytes are valid as that, else Chinese, else Western. A wrong guess can only garble a name or a
     * unit, and a garbled unit is refused.
     */
    public static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        // GBK would also accept a Western "µs"; its GB2312 core does not.
        String chinese = new String(bytes, from, to - from, Charset.forName("GB2312"));
        return chinese.indexOf('\uFFFD') < 0
                ? chinese
                : new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }

    /** A whole small file, such as a timing table or an expected screen. */
    public static String decodeFile(byte[] bytes) {
        try (InputStream in = asciiCompatible(new ByteArrayInputStream(bytes))) {
            byte[] narrow = in.readAllBytes();
            return decode(narrow, 0, narrow.length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every way to read a small file. One that is not in Unicode does not say which code page it is in. */
    public static List<String> readings(byte[] bytes) {
        String usual = decodeFile(bytes);
        if (!new String(bytes, UTF_8).contains("\uFFFD") || usual.contains("\uFFFD")) {
            return List.of(usual);
        }
        // Japanese Windows shows the backslash's code as a yen sign.
        Stream<String> others = Stream.of(
                new String(bytes, Charset.forName("windows-31j")).replace('\\', '¥'),
                new String(bytes, Charset.forName("GBK")),
                new String(bytes, Charset.forName("Big5")),
                new String(bytes, Charset.forName("windows-1252")));
        return Stream.concat(Stream.of(usual), others.filter(text -> !text.contains("\uFFFD")))
                .toList();
    }
}
