package org.lcdtrace.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lcdtrace.internal.analysis.Frames;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.formats.Captures;

/** Loads and warms the code that a first frame needs, while there is nothing else to do. That halves the wait for it. */
public final class Rehearsal {
    /** A character display's start, and then text. */
    private static final String TEXT_BYTES = "\070\014\001\006\200The first frame";

    private static final int TEXT_COMMANDS = 5;

    /** An OLED's start; the dots that follow are made up. */
    private static final int[] OLED_COMMANDS = {0xAE, 0xA8, 0x3F, 0x8D, 0x14, 0x20, 0x00, 0xAF};

    private static final int OLED_BYTES = 128;
    private static final int SERIAL_ROUNDS = 4;
    private static final int OLED_ADDRESS = 0x78;
    private static final int DATA_FOLLOWS = 0x40;

    private Rehearsal() {}

    /** Short ones, so that a caller can stop as soon as there is real work. Finding a serial display takes the most code. */
    public static List<Runnable> steps(Settings settings) {
        List<Runnable> steps = new ArrayList<>(List.of(() -> play(parallel())));
        for (int round = 0; round < SERIAL_ROUNDS && settings.panel() == null; round++) {
            steps.add(() -> play(spi()));
            steps.add(() -> play(i2c()));
        }
        return steps;
    }

    private static void play(Table table) {
        InputStream in = new ByteArrayInputStream(table.text.toString().getBytes(UTF_8));
        try (Session session = Session.open(Captures.open("rehearsal", in, ReadOptions.NONE), Settings.NONE)) {
            session.run(new Frames(Long.MAX_VALUE, frame -> {}));
        }
    }

    private static Table parallel() {
        Table table = new Table("ms", "E", "RS", "DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7");
        for (int i = 0; i < TEXT_BYTES.length(); i++) {
            table.pulse(TEXT_BYTES.charAt(i) << 2 | (i < TEXT_COMMANDS ? 0 : 2));
        }
        return table;
    }

    private static Table spi() {
        Table table = new Table("us", "SCLK", "MOSI", "DC");
        IntStream.of(OLED_COMMANDS).forEach(command -> table.clockOut(command, Byte.SIZE, 0));
        dots().forEach(dots -> table.clockOut(dots, Byte.SIZE, 4));
        return table;
    }

    private static Table i2c() {
        Table table = new Table("us", "SCL", "SDA");
        message(table, 0, IntStream.of(OLED_COMMANDS));
        message(table, DATA_FOLLOWS, dots());
        return table;
    }

    /** From a start to a stop, with a low ninth bit to acknowledge each byte. */
    private static void message(Table table, int control, IntStream bytes) {
        table.rows(0b11, 0b01);
        IntStream.concat(IntStream.of(OLED_ADDRESS, control), bytes)
                .forEach(value -> table.clockOut(value << 1, Byte.SIZE + 1, 0));
        table.rows(0b01, 0b11);
    }

    private static IntStream dots() {
        return IntStream.range(0, OLED_BYTES).map(column -> column / 3 & 0x7E);
    }

    /** A CSV capture with a row for each unit of time. A row's lowest bit is its first pin, which is the strobe. */
    private static final class Table {
        private final StringBuilder text;
        private final int pins;
        private int time;

        Table(String unit, String... names) {
            text = new StringBuilder("Time [" + unit + "]," + String.join(",", names) + "\n");
            pins = names.length;
        }

        void rows(int... rows) {
            for (int levels : rows) {
                text.append(time++);
                for (int pin = 0; pin < pins; pin++) {
                    text.append((levels >> pin & 1) == 0 ? ",0" : ",1");
                }
                text.append('\n');
            }
        }

        void pulse(int levels) {
            rows(levels, levels | 1, levels);
        }

        /** Shifts a word out on the second pin. */
        void clockOut(int word, int bits, int otherPins) {
            for (int bit = bits - 1; bit >= 0; bit--) {
                pulse((word >> bit & 1) << 1 | otherPins);
            }
        }
    }
}
