package org.lcdtrace.internal.traces.csv;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.OptionalInt;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.text.Decimals;
import org.lcdtrace.internal.traces.text.Digits;
import org.lcdtrace.internal.traces.text.Encodings;
import org.lcdtrace.internal.traces.time.SampleClock;
import org.lcdtrace.internal.traces.time.Times;

/** Reads the time of a row, in whichever form the table gives it. */
abstract class TimeColumn {
    /** In {@link #position}: the table has no such column, and each row is the next sample. */
    static final int NONE = -1;

    final int position;

    TimeColumn(int position) {
        this.position = position;
    }

    /** Picoseconds, or {@link Decimals#INVALID} or {@link Decimals#TOO_LARGE}. */
    abstract long read(byte[] text, int from, int to);

    /** Times as numbers. A unit after the number, as ScanaStudio writes, overrides the column's. */
    static final class Numbers extends TimeColumn {
        final int exponent;
        final char point;

        /** The coarsest step of a time in a spreadsheet's short form, 5.10E-05. */
        long shortFormStep;

        boolean sawPlainFraction;

        Numbers(int position, int exponent, char point) {
            super(position);
            this.exponent = exponent;
            this.point = point;
        }

        @Override
        long read(byte[] text, int from, int to) {
            if (to > from && text[to - 1] == 's') {
                int end = to;
                while (end > from && !Digits.isDigit(text[end - 1])) {
                    end--;
                }
                OptionalInt unit = Times.unit(Encodings.decode(text, end, to));
                return unit.isEmpty() ? Decimals.INVALID : Decimals.parse(text, from, end, unit.getAsInt(), point);
            }
            long time = Decimals.parse(text, from, to, exponent, point);
            int length = to - from - (to > from && text[from] == '-' ? 1 : 0);
            if (length == "5.10E-05".length() && text[to - 4] == 'E' && Decimals.isValue(time) && time != 0) {
                int decade = (int) Math.log10((double) Math.abs(time));
                shortFormStep = Math.max(shortFormStep, Decimals.powerOfTen(Math.max(0, decade - 2)));
            }
            return time;
        }
    }

    /** Sample numbers, counted in steps of some size from some start. */
    static final class Samples extends TimeColumn {
        private final SampleClock clock;
        private final long step;
        private final long start;
        private long row;

        Samples(int position, SampleClock clock, long step, long start) {
            super(position);
            this.clock = clock;
            this.step = step;
            this.start = start;
        }

        @Override
        long read(byte[] text, int from, int to) {
            long sample = position == NONE ? row++ : Decimals.parse(text, from, to, 0, '.');
            if (!Decimals.isValue(sample)) {
                return sample;
            }
            long time = clock.reaches(sample / step) ? start + clock.time(sample / step) : Long.MAX_VALUE;
            return Math.abs(time) > Limits.TIME ? Decimals.TOO_LARGE : time;
        }
    }

    /** A row for each sample, with its time cut to a whole unit. Counting the rows gives back what the cut lost. */
    static final class CutTimes extends TimeColumn {
        private final SampleClock clock;
        private final double unitsInPeriod;
        private long sample = -1;

        CutTimes(int position, SampleClock clock, double unitsInPeriod) {
            super(position);
            this.clock = clock;
            this.unitsInPeriod = unitsInPeriod;
        }

        @Override
        long read(byte[] text, int from, int to) {
            long printed = Decimals.parse(text, from, to, 0, '.');
            if (!Decimals.isValue(printed)) {
                return printed;
            }
            double lost = (double) (sample + 1) * unitsInPeriod - (double) printed;
            sample = lost > -0.01 && lost < 1.01
                    ? sample + 1
                    : (long) Math.ceil((double) printed / unitsInPeriod - 0.001);
            return clock.reaches(sample) ? clock.time(sample) : Decimals.TOO_LARGE;
        }
    }

    /** ISO 8601 moments, counted from the first row. The calendar is consulted once a second. */
    static final class Moments extends TimeColumn {
        private static final int SECOND_LENGTH = "2026-03-01T09:14:59".length();

        private final byte[] cachedText = new byte[SECOND_LENGTH];
        private long cachedSecond;
        private long firstSecond = Long.MIN_VALUE;
        private long firstFraction;

        Moments(int position) {
            super(position);
        }

        @Override
        long read(byte[] text, int from, int to) {
            int point = from + SECOND_LENGTH;
            if (point > to) {
                return Decimals.INVALID;
            }
            int zone = point;
            long fraction = 0;
            if (point < to && (text[point] == '.' || text[point] == ',')) {
                do {
                    zone++;
                } while (zone < to && Digits.isDigit(text[zone]));
                fraction = Decimals.parse(text, point, zone, 12, (char) text[point]);
            }
            if (!Arrays.equals(text, from, point, cachedText, 0, SECOND_LENGTH)) {
                try {
                    String local = new String(text, from, SECOND_LENGTH, US_ASCII).replace(' ', 'T');
                    ZoneOffset offset = ZoneOffset.of(zone == to ? "Z" : new String(text, zone, to - zone, US_ASCII));
                    cachedSecond = LocalDateTime.parse(local).toEpochSecond(offset);
                } catch (DateTimeException e) {
                    return Decimals.INVALID;
                }
                System.arraycopy(text, from, cachedText, 0, SECOND_LENGTH);
            }
            if (!Decimals.isValue(fraction) || (zone < to && "Z+-".indexOf(text[zone]) < 0)) {
                return Decimals.INVALID;
            }
            if (firstSecond == Long.MIN_VALUE) {
                firstSecond = cachedSecond;
                firstFraction = fraction;
            }
            long seconds = cachedSecond - firstSecond;
            return Math.abs(seconds) >= Limits.TIME / Times.SECOND
                    ? Decimals.TOO_LARGE
                    : seconds * Times.SECOND + fraction - firstFraction;
        }
    }
}
