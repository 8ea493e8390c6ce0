package org.lcdtrace.internal.protocols.link;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lcdtrace.internal.traces.ChangeBatch;
import org.lcdtrace.internal.traces.RowFilter;

/** The filters that rows pass before a bus reads them, first to last. */
public final class RowFilters implements Consumer<ChangeBatch> {
    private final List<RowFilter> stages = new ArrayList<>();
    private Consumer<ChangeBatch> first;

    public RowFilters(Consumer<ChangeBatch> last) {
        first = last;
    }

    public void prepend(Function<Consumer<ChangeBatch>, RowFilter> stage) {
        stages.add(0, stage.apply(first));
        first = stages.get(0);
    }

    public boolean isEmpty() {
        return stages.isEmpty();
    }

    @Override
    public void accept(ChangeBatch batch) {
        first.accept(batch);
    }

    public void drain() {
        stages.forEach(RowFilter::drain);
    }
}
