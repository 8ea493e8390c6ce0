package org.lcdtrace.internal.traces.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.traces.Capture;
import org.lcdtrace.internal.traces.Channel;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.ReadOptions;
import org.lcdtrace.internal.traces.analog.Digitiser;
import org.lcdtrace.internal.traces.rows.ChangeStream;
import org.lcdtrace.internal.traces.text.ByteWindow;

/** A table of samples, with a row for each change or a row for each sample. */
public final class CsvCapture extends Capture {
    private final ByteWindow window;
    private final ReadOptions options;
    private final DoubleSupplier progress;
    private final CsvHead head;
    private final TimeAxis axis;
    private final ColumnFinder found;
    private @Nullable CsvRows rows;

    public CsvCapture(ByteWindow window, ReadOptions options, DoubleSupplier progress) {
        super(window.name());
        this.window = window;
        this.options = options;
        this.progress = progress;
        head = new CsvHead(window);
        axis = new TimeAxis(head, options, this);
        found = new ColumnFinder(head, axis, options);
        if (found.channels.isEmpty()) {
            throw InputException.at(name(), head.firstLine, "no column holds levels. Export the raw samples.");
        }
    }

    @Override
    public String format() {
        return "CSV";
    }

    @Override
    public List<Channel> channels() {
        return found.channels;
    }

    @Override
    public OptionalDouble sampleRate() {
        return axis.sampleRate;
    }

    @Override
    public boolean hasTimeBase() {
        return axis.hasTimeBase;
    }

    @Override
    public boolean mayStateTimescale() {
        return axis.isSigrok();
    }

    @Override
    public long printedStep() {
        return axis.printedStep();
    }

    @Override
    public boolean mayBeRounded() {
        return axis.column instanceof TimeColumn.Numbers || axis.column instanceof TimeColumn.Moments;
    }

    @Override
    public long visibleRounding() {
        // An instrument that writes exponents does so in every row.
        return axis.column instanceof TimeColumn.Numbers numbers && numbers.sawPlainFraction
                ? numbers.shortFormStep
                : 0;
    }

    @Override
    protected ChangeStream openRows(int[] selection) {
        int[] wires = Arrays.stream(selection)
                .map(channel -> channel < 0 ? -1 : found.channels.get(channel).wire())
                .toArray();
        List<Digitiser.Input> analog = new ArrayList<>();
        for (LevelColumn column : found.columns) {
            if (column.select(wires) != 0 && column.kind == LevelColumn.Kind.ANALOG) {
                analog.add(new Digitiser.Input(column.firstWire, column.selected()));
            }
        }
        CsvRows table = new CsvRows(window, head, axis.column, found.columns, this);
        rows = table;
        return table.samples()
                .<ChangeStream>map(samples -> new Digitiser(samples, analog, options.threshold(), keepVoltages()))
                .orElse(table);
    }

    @Override
    public long end() {
        return rows == null ? 0 : rows.time();
    }

    @Override
    public double progress() {
        return progress.getAsDouble();
    }

    @Override
    public void close() {
        window.close();
    }
}
