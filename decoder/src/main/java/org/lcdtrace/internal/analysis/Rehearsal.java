package org.lcdtrace.internal.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.formats.Captures;

/** Loads the classes that a first frame needs, while there is nothing else to do. That halves the wait for it. */
public final class Rehearsal {
    private static final String PINS = "E,RS,DB0,DB1,DB2,DB3,DB4,DB5,DB6,DB7";

    /** A character display's start, and then text. */
    private static final String BYTES = "\070\014\001\006\200The first frame";

    private static final int COMMANDS = 5;

    private Rehearsal() {}

    public static void run() {
        StringBuilder table = new StringBuilder("Time [ms]," + PINS + "\n");
        for (int row = 0; row < 3 * BYTES.length(); row++) {
            table.append(row).append(row % 3 == 1 ? ",1" : ",0").append(row / 3 < COMMANDS ? ",0" : ",1");
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                table.append(',').append(BYTES.charAt(row / 3) >> bit & 1);
            }
            table.append('\n');
        }
        InputStream in = new ByteArrayInputStream(table.toString().getBytes(UTF_8));
        try (Session session = Session.open(Captures.open("rehearsal", in, ReadOptions.NONE), Settings.NONE)) {
            session.run(new Frames(Long.MAX_VALUE, frame -> {}));
        }
    }
}
