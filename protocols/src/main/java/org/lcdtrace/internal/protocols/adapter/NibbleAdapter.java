package org.lcdtrace.internal.protocols.adapter;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;

/**
 * The interface of the HD44780, which other controllers copy: DL in a function set picks one strobe for each byte or two.
 * No resync is documented, so a lost nibble leaves the link out of phase, as it does the glass.
 */
public final class NibbleAdapter implements TransferSink {
    private static final int DATA_LENGTH = 0x10;

    /** DB0-DB3 have pull-ups (HD44780U p48). */
    private static final int UNWIRED = 0x0F;

    /** Drivers that send only whole bytes put an init's nibbles into these. */
    private static final int NIBBLE_FOR_8_BITS = 0x03;

    private static final int NIBBLE_FOR_4_BITS = 0x02;

    private final boolean fourWires;
    private final @Nullable ResetSequenceWatch init;
    private final Diagnostics diagnostics;
    private final TransferSink sink;
    private final Transfer whole = new Transfer();

    private NibblePhase phase;

    /** Whether the byte under way began before the capture did. */
    private boolean orphan;

    /** Whether all bytes so far could as well be the single nibbles of an init, sent to a chip in 8-bit mode. */
    private boolean mayBeInit;

    private boolean delivered;

    /** What has undone the init, until the host starts another. */
    private @Nullable String undoneBy;

    public NibbleAdapter(NibblePhase start, boolean fourWires, Diagnostics diagnostics, TransferSink sink) {
        this(start, fourWires, null, diagnostics, sink);
    }

    public NibbleAdapter(
            NibblePhase start,
            boolean fourWires,
            @Nullable ResetSequenceWatch init,
            Diagnostics diagnostics,
            TransferSink sink) {
        this.phase = start;
        this.fourWires = fourWires;
        this.init = init;
        this.diagnostics = diagnostics;
        this.sink = sink;
        orphan = start == NibblePhase.LOW_NEXT;
        mayBeInit = start != NibblePhase.EIGHT_BITS;
        if (start != NibblePhase.EIGHT_BITS) {
            diagnostics.assume("The capture is taken to start in 4-bit mode, at a " + (orphan ? "low" : "high")
                    + " nibble (half of a byte). If the text here is garbled and yours is not, capture from power-on.");
        }
    }

    static boolean isFunctionSet(int value) {
        return (value & 0xE0) == 0x20;
    }

    @Override
    public int dataPins() {
        return phase == NibblePhase.EIGHT_BITS ? Pin.DATA : Pin.HIGH_NIBBLE;
    }

    @Override
    public void accept(Transfer strobe) {
        if (strobe.reset) {
            phase = NibblePhase.EIGHT_BITS;
            orphan = false;
            if (delivered && (undoneBy == null || strobe.powerOff)) {
                undoneBy = strobe.powerOff ? "the supply drops" : "the reset pin goes low";
            }
            sink.accept(strobe);
            return;
        }
        if (init != null) {
            init.strobe(strobe, phase == NibblePhase.LOW_NEXT);
        }
        switch (phase) {
            case EIGHT_BITS -> {
                whole.load(strobe);
                whole.narrow = fourWires;
                whole.value |= fourWires && !strobe.read ? UNWIRED : 0;
                whole.unknown |= fourWires && strobe.read ? UNWIRED : 0;
                deliver();
            }
            case HIGH_NEXT -> {
                whole.load(strobe);
                phase = NibblePhase.LOW_NEXT;
            }
            case LOW_NEXT -> {
                phase = NibblePhase.HIGH_NEXT;
                if (!orphan) {
                    join(strobe);
                }
                orphan = false;
            }
        }
    }

    /** Which nibble's RS counts is unconfirmed; the second's is taken. */
    private void join(Transfer low) {
        int moved = (low.data == whole.data ? 0 : Pin.RS.mask()) | (low.read == whole.read ? 0 : Pin.RW.mask());
        if (moved != 0) {
            diagnostics.reportPins(
                    Findings.NIBBLE_MISMATCH,
                    whole.start,
                    low.time,
                    moved,
                    names -> names + " changes between the two nibbles of a byte");
        }
        whole.value = (whole.value & 0xF0) | low.value >> 4;
        whole.unknown = (whole.unknown & 0xF0) | low.unknown >> 4;
        whole.unknown |= moved != 0 && low.read ? 0xFF : 0;
        whole.data = low.data;
        whole.read = low.read;
        whole.time = low.time;
        mayBeInit &= whole.isCommand() && (whole.value == NIBBLE_FOR_8_BITS || whole.value == NIBBLE_FOR_4_BITS);
        whole.supposed = mayBeInit;
        if (mayBeInit) {
            diagnostics.assume(
                    "The first bytes, 03 or 02, may be start-up steps rather than Return home, so no wait after them can fail. If your display is garbled only after a restart, wait longer after each.");
            mayBeInit = whole.value == NIBBLE_FOR_8_BITS;
        }
        deliver();
    }

    private void judgeRestart(String event) {
        if (whole.isDataWrite()) {
            diagnostics.report(
                    Findings.INIT_LOST,
                    whole.start,
                    whole.time,
                    0,
                    () -> event + " after the init, and the host writes on without a new one");
            undoneBy = null;
        } else if (whole.isCommand()
                && (isFunctionSet(whole.value) || (!whole.narrow && (whole.value & 0xFC) == 0x0C))) {
            undoneBy = null;
        }
    }

    private void deliver() {
        delivered = true;
        if (undoneBy != null) {
            judgeRestart(undoneBy);
        }
        if (whole.isCommand() && whole.unknown == 0 && isFunctionSet(whole.value)) {
            phase = (whole.value & DATA_LENGTH) != 0 ? NibblePhase.EIGHT_BITS : NibblePhase.HIGH_NEXT;
        }
        sink.accept(whole);
    }
}
