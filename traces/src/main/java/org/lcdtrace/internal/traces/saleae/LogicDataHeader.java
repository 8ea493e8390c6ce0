package org.lcdtrace.internal.traces.saleae;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/** The start of a Logic 1 session: its rate, its channels' names and the place of their blocks. */
record LogicDataHeader(LogicDataVersion version, long rate, List<String> names, long firstBlock) {
    static final String MAGIC = "\177\1\n\1\nDat";

    private static final String UNKNOWN = "its header is of an unknown version";
    private static final int CHANNELS = 8;
    private static final String OTHER_CHANNELS = "only sessions of " + CHANNELS + " digital channels are known";
    private static final int SEARCHED_BYTES = 1 << 16;

    static LogicDataHeader read(LogicDataCursor in) throws IOException {
        String title = MAGIC + "a save2";
        in.require(in.text(title.length()).equals(title), UNKNOWN);
        long mark = in.integer();
        LogicDataVersion version =
                mark == LogicDataVersion.OLDER.mark ? LogicDataVersion.OLDER : LogicDataVersion.NEWER;
        in.require(mark == version.mark, UNKNOWN);
        in.expect(UNKNOWN, LogicDataVersion.OPENING);
        long rate = in.integer();
        in.require(rate >= 1 && rate <= Times.SECOND, "its sample rate makes no sense");
        List<String> keys = version == LogicDataVersion.OLDER ? olderKeys(in) : newerKeys(in);
        // The objects that follow have no known layout, so the names and the first block are searched for.
        long start = in.position();
        String objects = in.text((int) Math.min(SEARCHED_BYTES, in.remaining()));
        int block = objects.indexOf(version.firstBlock());
        in.require(block >= 0, "its samples were not found");
        List<String> names = new ArrayList<>();
        for (String key : keys) {
            names.add(name(objects.substring(0, block), key, version).orElse("Channel " + names.size()));
        }
        return new LogicDataHeader(version, rate, names, start + block);
    }

    /** A channel's key is the device's id, the channel's number and a 1. */
    private static List<String> newerKeys(LogicDataCursor in) throws IOException {
        in.expect(UNKNOWN, 0);
        in.integer(); // the samples asked for
        in.integer(); // the samples kept before a trigger
        in.expect(UNKNOWN, 0, 0);
        in.expect(OTHER_CHANNELS, CHANNELS);
        in.expect(UNKNOWN, LogicDataVersion.NEWER.mark, 0, LogicDataVersion.NEWER.mark);
        List<String> keys = new ArrayList<>();
        for (int number = 0; number < CHANNELS; number++) {
            String device = device(in);
            in.expect(OTHER_CHANNELS, number, 1);
            keys.add(device + stored(number) + stored(1));
        }
        return keys;
    }

    /** The channels' numbers are listed first and the device's id once, and a key has only those two. */
    private static List<String> olderKeys(LogicDataCursor in) throws IOException {
        in.integer(); // the samples asked for
        in.integer(); // probably the samples kept before a trigger
        in.expect(OTHER_CHANNELS, CHANNELS);
        in.expect(UNKNOWN, 0);
        in.expect(OTHER_CHANNELS, IntStream.range(0, CHANNELS).toArray());
        String device = device(in);
        return IntStream.range(0, CHANNELS)
                .mapToObj(number -> device + stored(number))
                .toList();
    }

    /** The id with its length byte. It may fill all 64 bits, so it is kept as bytes. */
    private static String device(LogicDataCursor in) throws IOException {
        int bytes = (int) in.raw(1);
        in.require(bytes <= Long.BYTES, UNKNOWN);
        return (char) bytes + in.text(bytes);
    }

    /** The bytes of an integer below 256. */
    private static String stored(int number) {
        return number == 0 ? "\0" : "\1" + (char) number;
    }

    /** A channel's record has its key, a colour whose fourth part is 255, its place on the screen and then its name. */
    private static Optional<String> name(String objects, String key, LogicDataVersion version) {
        Matcher found = Pattern.compile(
                        Pattern.quote(key) + "(?:" + Pattern.quote(stored(0) + stored(version.mark)) + ")?"
                                + "(?:\\x00|\\x01.){3}\\x01\\xFF(?:\\x00|\\x01.)\\x01(.)",
                        Pattern.DOTALL)
                .matcher(objects);
        if (!found.find()) {
            return Optional.empty();
        }
        int end = Math.min(objects.length(), found.end() + objects.charAt(found.start(1)));
        String name = new String(objects.substring(found.end(), end).getBytes(ISO_8859_1), UTF_8);
        return name.isBlank() ? Optional.empty() : Optional.of(PlainText.of(name));
    }
}
