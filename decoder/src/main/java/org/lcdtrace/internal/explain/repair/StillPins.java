package org.lcdtrace.internal.explain.repair;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.Grammar;
import org.lcdtrace.internal.protocols.module.PreparedBus;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pulses;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;
import org.lcdtrace.internal.traces.text.PlainText;

/** Looks over rows of pins for one that has to move and never does, and for two that always move together. */
final class StillPins {
    private static final int FEWEST_EDGES = 16;
    /** So many different bytes all but prove that each of the low four bits takes both levels. */
    private static final int VARIED = 14;

    private static final int SOMEWHAT_VARIED = 8;
    private static final int INIT_LENGTH = 8;
    private static final double LIKE_AN_INIT = 15;
    private static final double MUCH_AGAINST = 24;

    /** The probed pins that never move, and the levels at the end. */
    final int constant;

    final int high;

    private final Setup setup;
    private final Recording rows;
    private final ChannelActivity activity;

    StillPins(Setup setup, Recording rows) {
        this.setup = setup;
        this.rows = rows;
        activity = new ChannelActivity(rows, Pin.values().length);
        long last = rows.state(rows.size() - 1);
        high = ChangeBatch.levels(last);
        constant = Pin.maskOf(Pin.listOf(setup.probed() & ~ChangeBatch.unknown(last)).stream()
                .filter(pin -> edges(pin) == 0 || settlesBeforeTraffic(pin))
                .toList());
    }

    private int edges(Pin pin) {
        return activity.edges[pin.ordinal()];
    }

    /** A host's pins float until it has booted. */
    private boolean settlesBeforeTraffic(Pin pin) {
        Pin strobe = setup.bus().strobe();
        return edges(pin) <= 2
                && (pin == strobe
                        ? edges(pin) == 1
                        : edges(strobe) >= FEWEST_EDGES
                                && activity.lastEdge[pin.ordinal()]
                                        < activity.strobes(strobe.ordinal(), setup.bus()).ends[0]);
    }

    private Suspicion stuck(int pins, String rest) {
        int highOnes = pins & high;
        String level = highOnes == pins ? "high" : highOnes == 0 ? "low" : "still";
        return new Suspicion(
                Findings.STUCK_PIN,
                pins,
                setup.pinout().names(pins) + (Integer.bitCount(pins) == 1 ? " stays " : " stay ") + level + rest,
                0);
    }

    /** With pins left unprobed, only a serial clock is sure to have to move. */
    Optional<Suspicion> deadStrobe() {
        return setup.bus().isParallel() || !setup.bus().strobe().in(constant) ? Optional.empty() : plainly();
    }

    /** The faults that need no decoding. */
    Optional<Suspicion> plainly() {
        Pin strobe = setup.bus().strobe();
        int lines = setup.probed()
                & (setup.bus().isParallel()
                        ? Pin.DATA
                        : setup.bus().protocol().partner().mask());
        int strobes = setup.probed() & (Pin.STROBES | strobe.mask() | Pin.CE.mask());
        if (lines == 0) {
            return Optional.empty();
        }
        if ((strobes & ~constant) == 0
                && Pin.listOf(lines).stream().mapToInt(this::edges).sum() >= FEWEST_EDGES
                && !selectIsStrobe()) {
            return Optional.of(stuck(strobe.mask(), " while the data moves"));
        }
        int pulses = edges(strobe) / 2;
        if ((lines & ~constant) == 0
                && pulses >= (setup.bus().isParallel() ? 1 : Byte.SIZE) * FEWEST_EDGES
                && lacksContent()) {
            return Optional.of(stuck(
                    lines, " at all " + PlainText.count(pulses, setup.bus().isParallel() ? "strobe" : "clock")));
        }
        return readFollowsWrite();
    }

    private boolean selectIsStrobe() {
        return setup.bus().isParallel() && edges(Pin.CS) >= FEWEST_EDGES && Pin.E.in(constant & high);
    }

    /** A fill or a run of polls keeps the data lines still too, but then the register select is still as well. */
    private boolean lacksContent() {
        if (!setup.bus().isParallel()) {
            return !Pin.RS.in(setup.bus().allPins())
                    || (edges(Pin.RS) >= FEWEST_EDGES / 2 && Pin.RS.in(strobes().varying()));
        }
        return edges(Pin.RS) + edges(Pin.CD) > 1 && edges(Pin.RD) + edges(Pin.RW) == 0;
    }

    /** Where /CE is the strobe, /RD may well be the inverse of /WR. */
    private Optional<Suspicion> readFollowsWrite() {
        if (edges(Pin.WR) < FEWEST_EDGES || Math.abs(edges(Pin.WR) - edges(Pin.RD)) > 2) {
            return Optional.empty();
        }
        Pulses writes = activity.strobes(Pin.WR.ordinal(), setup.bus());
        boolean same = (writes.everHigh & Pin.RD.mask()) == 0;
        int together = 0;
        for (int row = 1; row < rows.size(); row++) {
            int changed = ChangeBatch.changed(rows.state(row - 1), rows.state(row));
            together += Pin.WR.in(changed)
                            && Pin.RD.in(changed)
                            && (same || !Pin.CE.in(ChangeBatch.levels(rows.state(row))))
                    ? 1
                    : 0;
        }
        return 10 * together < 9 * edges(Pin.WR)
                ? Optional.empty()
                : Optional.of(new Suspicion(
                        Findings.MISWIRED.advising("Give /RD a pin of its own, or tie it high."),
                        Pin.maskOf(Pin.RD, Pin.WR),
                        same
                                ? "/RD goes low with every /WR, so the chip is read while it is written"
                                : "/RD is the inverse of /WR, so the chip is read whenever it is not written",
                        0));
    }

    private Pulses strobes() {
        return activity.strobes(setup.bus().strobe().ordinal(), setup.bus());
    }

    /** A port that is not the firmware's, such as a debugger's, holds several pins, and no one change undoes that. Memory that is read back has no line that is always high. */
    Optional<Suspicion> several(BooleanSupplier troubled) {
        int lines = setup.probed() & Pin.DATA;
        int select = constant & Pin.maskOf(Pin.RS, Pin.CD);
        /* ASCII leaves the highest of eight lines low, and digits the next one too. */
        int still = lines & constant & ~(lines == Pin.DATA ? Pin.maskOf(Pin.DB6, Pin.DB7) & ~high : 0);
        if (still == 0
                || Integer.bitCount(lines & ~constant) < 2
                || edges(setup.bus().strobe()) < 4 * FEWEST_EDGES) {
            return Optional.empty();
        }
        String where = " at all " + PlainText.count(edges(setup.bus().strobe()) / 2, "strobe");
        if (Pin.RW.in(constant & high) && (select & high) != 0 && (still & high) != 0 && lines == Pin.HIGH_NIBBLE) {
            return Optional.of(stuck(select | still | Pin.RW.mask(), where + ", so nothing is ever written"));
        }
        return select != 0 && troubled.getAsBoolean()
                ? Optional.of(stuck(select | still | (constant & high & Pin.RW.mask()), where))
                : Optional.empty();
    }

    /** A register select with one level at every strobe: either the text runs as commands, or the init is stored as data. */
    Optional<Suspicion> registerSelect(Traffic traffic, double against) {
        for (Pin pin : Pin.listOf(setup.probed() & Pin.maskOf(Pin.RS, Pin.CD))) {
            boolean moves = !pin.in(constant);
            if (moves
                    && (edges(pin) < FEWEST_EDGES
                            || strobes().count < FEWEST_EDGES
                            || strobes().horizon() != Long.MAX_VALUE
                            || pin.in(strobes().varying()))) {
                continue;
            }
            boolean isHigh = pin.in(moves ? strobes().everHigh : high);
            boolean allData = isHigh == setup.bus().dataIsHigh();
            if (allData
                    ? startsLikeAnInit(Change.flipped(rows, pin.mask()))
                    : (against >= MUCH_AGAINST && variety(traffic) >= SOMEWHAT_VARIED)) {
                String effect = allData ? ", so the init is taken as data" : ", so every byte is taken as a command";
                return Optional.of(moves ? wrongAtStrobes(pin, isHigh, effect) : stuck(pin.mask(), effect));
            }
        }
        return Optional.empty();
    }

    private Suspicion wrongAtStrobes(Pin pin, boolean isHigh, String effect) {
        String name = setup.pinout().name(pin);
        return new Suspicion(
                Findings.STUCK_PIN.advising(
                        "Hold " + name + " until the byte is latched. Look for a write to the whole port that "
                                + (isHigh ? "sets" : "clears") + " it."),
                pin.mask(),
                name + " is " + (isHigh ? "high" : "low") + " at every "
                        + (setup.bus().isParallel() ? "strobe" : "clock") + " and moves only between them" + effect,
                0);
    }

    private boolean startsLikeAnInit(Recording asCommands) {
        Grammar grammar = setup.family().detection().grammar();
        double prior = grammar.plainScore();
        new PreparedBus(setup, asCommands, 0)
                .lookAhead(INIT_LENGTH, grammar.faults())
                .replay(grammar);
        return grammar.plainScore() - prior >= LIKE_AN_INIT;
    }

    private static int variety(Traffic traffic) {
        BitSet values = new BitSet();
        traffic.replay(transfer ->
                values.set(transfer.value, values.get(transfer.value) || (!transfer.read && transfer.unknown == 0)));
        return values.cardinality();
    }

    /** Working traffic can leave the high lines of eight alone, as digits and ASCII do, so those take a symptom too. */
    Optional<Suspicion> dataLines(Traffic traffic, BooleanSupplier troubled, BooleanSupplier undefinedCommands) {
        int lines = setup.probed() & Pin.DATA;
        int variety = variety(traffic);
        if (lines == 0 || variety < SOMEWHAT_VARIED) {
            return Optional.empty();
        }
        int still = lines & constant;
        int lowBits = lines == Pin.DATA ? ~Pin.HIGH_NIBBLE : lines;
        int ascii = lines == Pin.DATA ? Pin.maskOf(Pin.DB6, Pin.DB7) & ~high : 0;
        boolean proven = (still & lowBits) != 0 && variety >= 2 * VARIED;
        if (still != 0 && (proven || ((still & ~ascii) != 0 ? troubled : undefinedCommands).getAsBoolean())) {
            return Optional.of(stuck(
                    still,
                    " in all " + PlainText.count(traffic.size(), "byte")
                            + (traffic.isFull() ? " that were looked at" : "")));
        }
        Pulses strobes = strobes();
        for (Pin pin : Pin.listOf(lines & lines >> 1 & ~still)) {
            boolean joined = IntStream.range(0, strobes.count)
                    .map(i -> strobes.levels[i] >> pin.ordinal() & 3)
                    .allMatch(pair -> pair == 0 || pair == 3);
            if (joined && variety >= VARIED && troubled.getAsBoolean()) {
                Pin next = Pin.data(pin.ordinal() + 1);
                return Optional.of(new Suspicion(
                        Findings.MISWIRED.advising("Look for a short between them."),
                        Pin.maskOf(pin, next),
                        pin + " and " + next + " always have the same level",
                        0));
            }
        }
        return Optional.empty();
    }
}
