package org.lcdtrace.internal.protocols.module;

import java.util.List;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.adapter.NibbleAdapter;
import org.lcdtrace.internal.protocols.adapter.NibblePhase;
import org.lcdtrace.internal.protocols.adapter.ResetSequenceWatch;
import org.lcdtrace.internal.protocols.adapter.WidthSearch;
import org.lcdtrace.internal.protocols.adapter.WidthSlip;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.link.EnableLink;
import org.lcdtrace.internal.protocols.link.Link;
import org.lcdtrace.internal.protocols.link.LinkContext;
import org.lcdtrace.internal.protocols.link.ParallelLink;
import org.lcdtrace.internal.protocols.link.Selects;
import org.lcdtrace.internal.protocols.link.SharedWires;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;

/** An E-strobed bus on which a function set picks one strobe for each byte or two. Each chip has its own enable line. */
public class NibbleBus extends BusType {
    /** E, RS and R/W under the names that the same pins have on other modules. */
    public static final List<BusPin> CONTROL_PINS = List.of(
            BusPin.required(PinLabel.E),
            BusPin.required(PinLabel.RS, PinLabel.CD),
            BusPin.optional(PinLabel.RW, PinLabel.WR));

    private static final int STROBES_FOR_PHASE = 400;

    private final int data;

    /** Takes the data lines that are wired, and the pins other than those and the control pins. */
    public NibbleBus(int data, BusPin... others) {
        super(
                "parallel-" + Integer.bitCount(data),
                Integer.bitCount(data) + "-bit parallel",
                Protocol.ENABLE,
                BusPin.parallel(
                        data,
                        Stream.concat(CONTROL_PINS.stream(), Stream.of(others)).toList()));
        this.data = data;
    }

    /** A chip with a bus strap has its parallel bus at the high level. */
    @Override
    public boolean suitsStrap(boolean high) {
        return high;
    }

    @Override
    public LinkStack prepare(Setup setup, Recording start) {
        boolean fourWires = data != Pin.DATA;
        LinkStack first = withNibbles(setup, start, fourWires, (context, sink) -> strobes(context, Pin.E, 0, sink));
        if (setup.chips() == 1) {
            return first;
        }
        LinkStack second = withNibbles(setup, start, fourWires, (context, sink) -> strobes(context, Pin.E2, 1, sink));
        return (context, sink) -> new SharedWires(
                (ParallelLink) first.connect(context, sink), (ParallelLink) second.connect(context, sink));
    }

    private Link strobes(LinkContext context, Pin enable, int chip, TransferSink sink) {
        return new EnableLink(context, new EnableLink.Port(enable, data, Selects.always(chip), false, true), sink);
    }

    /** Puts the nibble adapter on a stack that gives single strobes, in the phase that the first of them show. */
    public static LinkStack withNibbles(Setup setup, Recording start, boolean fourWires, LinkStack strobes) {
        if (setup.isPartial()) {
            return strobes; // the function sets cannot be read, so each strobe stands alone
        }
        Traffic first = strobes.firstTransfers(setup, start, STROBES_FOR_PHASE, Diagnostics.NONE);
        boolean powersOn = Pin.VDD.in(setup.probed())
                && start.size() > 0
                && (start.state(0) & ChangeBatch.bothHalves(Pin.VDD.mask())) == 0;
        WidthSlip slip = new WidthSearch(first, fourWires, powersOn).find().orElse(null);
        NibblePhase phase = NibblePhase.infer(first, fourWires);
        return (context, sink) -> {
            Diagnostics diagnostics = context.diagnostics();
            if (slip != null && slip.fromEightBits() && phase != NibblePhase.EIGHT_BITS) {
                diagnostics.assume(
                        "The bytes and the screen here are what the firmware means. If the glass differs, that is because the chip starts in 8-bit mode.");
            }
            TransferSink adapter = new NibbleAdapter(
                    phase, fourWires, new ResetSequenceWatch(context.judge(), diagnostics), diagnostics, sink);
            return strobes.connect(context, slip == null ? adapter : slip.reporting(diagnostics, adapter));
        };
    }

    @Override
    public int mostStrobesInAByte() {
        return 2;
    }

    @Override
    public boolean looksWider(Setup setup, Recording start) {
        LinkStack single = (context, sink) -> strobes(context, Pin.E, 0, sink);
        return data != Pin.DATA
                && NibblePhase.staysInEightBits(
                        single.firstTransfers(setup, start, STROBES_FOR_PHASE, Diagnostics.NONE));
    }

    @Override
    public TransferSink assemble(Traffic strobes, Diagnostics diagnostics, TransferSink sink) {
        boolean fourWires = data != Pin.DATA;
        return new NibbleAdapter(NibblePhase.infer(strobes, fourWires), fourWires, diagnostics, sink);
    }
}
