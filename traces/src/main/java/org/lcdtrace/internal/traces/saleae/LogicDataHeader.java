package org.lcdtrace.internal.traces.saleae;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdtrace.internal.traces.text.PlainText;
import org.lcdtrace.internal.traces.time.Times;

/** The start of a Logic 1 session: its rate, its channels' names and the place of their blocks. */
record LogicDataHeader(long rate, List<String> names, long firstBlock) {
    static final String MAGIC = "\177\1\n\1\nDat";

    private static final String UNKNOWN = "its header is of an unknown version";
    private static final String FIRST_BLOCK = "\1\26\1\124\1\25";
    private static final int CHANNELS = 8;
    private static final int DEVICE_BYTES = 1 + Long.BYTES;
    private static final int SEARCHED_BYTES = 1 << 16;

    static LogicDataHeader read(LogicDataCursor in) throws IOException {
        String title = MAGIC + "a save2";
        in.require(in.text(title.length()).equals(title), UNKNOWN);
        in.expect(UNKNOWN, 21, 84);
        long rate = in.integer();
        in.require(rate >= 1 && rate <= Times.SECOND, "its sample rate makes no sense");
        in.expect(UNKNOWN, 0);
        in.integer(); // the samples asked for
        in.integer(); // the samples kept before a trigger
        in.expect(UNKNOWN, 0, 0);
        String otherChannels = "only sessions of " + CHANNELS + " digital channels are known";
        in.expect(otherChannels, CHANNELS);
        in.expect(UNKNOWN, 21, 0, 21);
        List<String> keys = new ArrayList<>();
        for (int number = 0; number < CHANNELS; number++) {
            long start = in.position();
            in.text(DEVICE_BYTES);
            in.expect(otherChannels, number, 1);
            int length = (int) (in.position() - start);
            in.seek(start);
            keys.add(in.text(length));
        }
        // The objects that follow have no known layout, so the names and the first block are searched for.
        long start = in.position();
        String objects = in.text((int) Math.min(SEARCHED_BYTES, in.remaining()));
        int block = objects.indexOf(FIRST_BLOCK);
        in.require(block >= 0, "its samples were not found");
        List<String> names = new ArrayList<>();
        for (String key : keys) {
            names.add(name(objects.substring(0, block), key).orElse("Channel " + names.size()));
        }
        return new LogicDataHeader(rate, names, start + block);
    }

    /** A channel's record has its key, a colour whose fourth part is 255, its place on the screen and then its name. */
    private static Optional<String> name(String objects, String key) {
        Matcher found = Pattern.compile(
                        Pattern.quote(key)
                                + "(?:\\x00\\x01\\x15)?(?:\\x00|\\x01.){3}\\x01\\xFF(?:\\x00|\\x01.)\\x01(.)",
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
