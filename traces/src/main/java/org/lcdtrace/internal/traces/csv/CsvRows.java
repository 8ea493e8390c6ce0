package org.lcdtrace.internal.traces.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.Limits;
import org.lcdtrace.internal.traces.analog.AnalogSamples;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.text.ByteWindow;
import org.lcdtrace.internal.traces.text.Cells;
import org.lcdtrace.internal.traces.text.Decimals;
import org.lcdtrace.internal.traces.text.Encodings;
import org.lcdtrace.internal.traces.text.PlainText;

/** The rows of a table. Plain ones are read in place; quoted or unusual ones go through Commons CSV first. */
final class CsvRows implements ChangeStream {
    static final String ADVICE = " Correct the row, or export the capture again.";

    /** Room for the longest time that the fast path reads, and the byte after a row. */
    private static final int TIME_MARGIN = 32;

    /** High for any logic, so that a clipped sample raises no false alarm. */
    private static final int ABOVE_RANGE = 5;

    private final ByteWindow window;
    private final Capture capture;
    private final ErrorRows errorRows;
    private final TimeColumn timeColumn;
    private final List<LevelColumn> columns;
    private final LevelColumn[] wanted;
    private final LevelColumn[] analog;
    private final @Nullable AnalogSamples samples;
    private final char delimiter;
    private final int width;
    private final int mostCells;
    private final int[] starts;
    private final int[] ends;
    private final @Nullable TimeShape timeShape;

    /** The bytes that starts and ends point into. */
    private byte[] text;

    private @Nullable RowTemplate template;
    private long line;
    private long time = Long.MIN_VALUE;
    private long last = ChangeBatch.NO_STATE;

    CsvRows(ByteWindow window, CsvHead head, TimeColumn timeColumn, List<LevelColumn> columns, Capture capture) {
        this.window = window;
        this.capture = capture;
        this.timeColumn = timeColumn;
        this.columns = columns;
        wanted = columns.stream()
                .filter(column -> column.selected() != 0 && column.kind != LevelColumn.Kind.ANALOG)
                .toArray(LevelColumn[]::new);
        analog = columns.stream()
                .filter(column -> column.selected() != 0 && column.kind == LevelColumn.Kind.ANALOG)
                .toArray(LevelColumn[]::new);
        samples = analog.length == 0 ? null : new EveryRow();
        errorRows = head.errorRows;
        delimiter = head.delimiter;
        width = Math.max(timeColumn.position, columns.get(columns.size() - 1).position) + 1;
        mostCells = Math.max(head.width(), head.names.size());
        starts = new int[mostCells];
        ends = new int[mostCells];
        timeShape =
                timeColumn.position == 0 && timeColumn instanceof TimeColumn.Numbers numbers && numbers.exponent >= 0
                        ? new TimeShape(numbers.exponent, numbers.point)
                        : null;
        text = window.bytes;
        line = head.firstLine;
    }

    long time() {
        return time == Long.MIN_VALUE ? 0 : time;
    }

    /** The rows as samples of the analog columns that are wanted, if there are any. Then they are read only this way. */
    Optional<AnalogSamples> samples() {
        return Optional.ofNullable(samples);
    }

    private final class EveryRow extends AnalogSamples {
        private final ChangeBatch one = new ChangeBatch(1);

        EveryRow() {
            super(analog.length);
        }

        @Override
        public boolean next() {
            if (!CsvRows.this.next(one)) {
                return false;
            }
            time = one.times[0];
            logic = one.states[0];
            return true;
        }
    }

    static int afterLineEnd(byte[] bytes, int at, int limit) {
        return Math.min(limit, at + 1 < limit && bytes[at] == '\r' && bytes[at + 1] == '\n' ? at + 2 : at + 1);
    }

    static InputException lineTooLong(ByteWindow window, long line) {
        return InputException.at(window.name(), line, "over 1 MB long, which no row of samples is. Export it again.");
    }

    @Override
    public boolean next(ChangeBatch batch) {
        batch.size = 0;
        boolean more = true;
        while (more && !batch.isFull() && (batch.size == 0 || !window.staysDry(0))) {
            more = (template != null && timeShape != null && scan(batch, timeShape, template)) || row(batch);
        }
        return batch.size > 0;
    }

    /** Takes rows while their time and their cells keep their layout, and returns whether there was one. */
    private boolean scan(ChangeBatch batch, TimeShape times, RowTemplate cells) {
        byte[] bytes = window.bytes;
        int safe = window.limit - cells.length - TIME_MARGIN;
        int at = window.position;
        if (at >= safe || !times.measure(bytes, at)) {
            return false;
        }
        int rowLength = times.length + cells.length;
        int size = batch.size;
        int rows = 0;
        long now = time;
        long previous = last;
        while (at < safe && size < batch.times.length) {
            long next = times.read(bytes, at);
            long state = cells.read(bytes, at + times.length);
            if (next < now || state == RowTemplate.MISMATCH || bytes[at + rowLength] == '\n') {
                break;
            }
            batch.times[size] = next;
            batch.states[size] = state;
            size += state == previous ? 0 : 1;
            previous = state;
            now = next;
            at += rowLength;
            rows++;
        }
        window.position = at;
        batch.size = size;
        line += rows;
        time = now;
        last = previous;
        return rows > 0;
    }

    /** Reads one line the general way, and returns false at the end of the file. */
    private boolean row(ChangeBatch batch) {
        byte[] bytes = window.bytes;
        int length = 0;
        boolean plain = delimiter != ' ';
        boolean hasHash = false;
        // One byte of look-ahead tells CR from CR LF.
        while (window.position + length + 1 < window.limit
                || (window.position + length < window.limit && bytes[window.position + length] == '\n')
                || window.refill()
                || window.position + length < window.limit) {
            byte c = bytes[window.position + length];
            if (c == '\n' || c == '\r') {
                break;
            }
            plain &= c > '#' || c == ' ' || c == '\t';
            hasHash |= c == '#';
            length++;
        }
        if (length == Limits.LINE_BYTES) {
            throw lineTooLong(window, line);
        }
        int from = window.position;
        int to = from + length;
        boolean unterminated = to == window.limit;
        if (unterminated && window.isCutShort()) {
            cutShort();
            window.position = to;
            return false;
        }
        window.position = afterLineEnd(bytes, to, window.limit);
        int cells = plain ? splitInPlace(from, to) : splitWithLibrary(from, to);
        String problem = cells == 0 ? null : take(cells, batch);
        if (hasHash || problem != null) {
            errorRows.refuse(line, window.text(from, to));
        }
        if (problem != null && !Cells.isComment(window.text(from, to))) {
            if (!unterminated) {
                throw InputException.at(window.name(), line, problem + ADVICE);
            }
            cutShort();
        } else if (problem == null && cells > 0 && template == null && plain && !unterminated && timeShape != null) {
            template = RowTemplate.learn(bytes, ends[0], window.position, starts, ends, columns);
        }
        line += unterminated ? 0 : 1;
        return !unterminated;
    }

    private void cutShort() {
        capture.cutShort("at line " + line);
    }

    /** Returns the number of cells up to the last that is not empty. */
    private int splitInPlace(int from, int to) {
        text = window.bytes;
        int filled = 0;
        int cell = 0;
        for (int at = from; at <= to; at++, cell++) {
            int start = at;
            while (at < to && text[at] != delimiter) {
                at++;
            }
            int end = at;
            while (start < end && text[start] <= ' ') {
                start++;
            }
            while (start < end && text[end - 1] <= ' ') {
                end--;
            }
            if (cell < mostCells) {
                starts[cell] = start;
                ends[cell] = end;
            }
            filled = end > start ? cell + 1 : filled;
        }
        return filled;
    }

    private int splitWithLibrary(int from, int to) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        int filled = 0;
        int cell = 0;
        for (String value : Cells.split(window.text(from, to), delimiter)) {
            int start = joined.size();
            joined.writeBytes(Decimals.tidy(value).getBytes(UTF_8));
            if (cell < mostCells) {
                starts[cell] = start;
                ends[cell] = joined.size();
            }
            cell++;
            filled = value.isEmpty() ? filled : cell;
        }
        text = joined.toByteArray();
        return filled;
    }

    /** Adds the row whose cells were just split, or returns what is wrong with it. */
    private @Nullable String take(int cells, ChangeBatch batch) {
        if (cells < width || cells > mostCells) {
            return PlainText.count(cells, "cell") + ", where the first row has " + (cells < width ? width : mostCells)
                    + ".";
        }
        int position = timeColumn.position;
        long next = position == TimeColumn.NONE
                ? timeColumn.read(text, 0, 0)
                : timeColumn.read(text, starts[position], ends[position]);
        if (next == Decimals.TOO_LARGE) {
            throw InputException.at(window.name(), line, "the time " + Limits.TIME_ADVICE);
        }
        if (next == Decimals.INVALID || next < time) {
            return cell(position)
                    + (next == Decimals.INVALID ? " is not a time." : " is earlier than the time before it.");
        }
        long state = 0;
        for (LevelColumn column : wanted) {
            long bits = column.read(text, starts[column.position], ends[column.position]);
            if (bits == LevelColumn.INVALID) {
                return unfit(column);
            }
            state |= bits;
        }
        for (int lane = 0; samples != null && lane < analog.length; lane++) {
            samples.volts[lane] = LevelColumn.volts(text, starts[analog[lane].position], ends[analog[lane].position]);
            if (Float.isInfinite(samples.volts[lane])
                    && cell(analog[lane].position).matches("(?i)'[-+]?(∞|inf(inity)?)'")) {
                capture.assume(
                        "A sample beyond the scope's range (∞) is at " + ABOVE_RANGE + " V, and one below it at 0 V.");
                samples.volts[lane] = text[starts[analog[lane].position]] == '-' ? 0 : ABOVE_RANGE;
            } else if (Float.isInfinite(samples.volts[lane])) {
                return unfit(analog[lane]);
            }
        }
        time = next;
        if (state != last || samples != null) {
            batch.add(next, state);
            last = state;
        }
        return null;
    }

    private String unfit(LevelColumn column) {
        return cell(column.position) + " in column " + PlainText.quote(column.name) + " is not " + column.expectation()
                + ".";
    }

    private String cell(int position) {
        return PlainText.quote(Encodings.decode(text, starts[position], ends[position]));
    }
}
