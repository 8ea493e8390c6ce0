package org.lcdtrace.internal.explain.repair;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.link.SpiLink;
import org.lcdtrace.internal.protocols.module.Protocol;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.rows.BitShuffle;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;

/**
 * One simple fault, and how to undo it in rows of pins.
 *
 * @param moved for each pin that is on another's wire, that other pin
 */
record Change(Suspicion suspicion, Map<Pin, Pin> moved, UnaryOperator<Recording> undo) {
    /** These carry none of the host's traffic. */
    private static final int STATIC = Pin.maskOf(Pin.BUS_STRAP, Pin.MODE_STRAP, Pin.VDD, Pin.OTHER_CS, Pin.MISO);

    /** Takes the pins that never move, and those of them that are high. */
    static List<Change> around(Setup setup, int constant, int high) {
        List<Change> near = new ArrayList<>();
        List<Pin> pins = Pin.listOf(setup.probed() & ~STATIC);
        int data = setup.probed() & Pin.DATA;
        if (data != 0) {
            near.add(reversed(setup, Pin.listOf(data)));
        }
        if (data == Pin.DATA) {
            near.add(exchangedNibbles());
        }
        for (Pin pin : pins) {
            if (!pin.in(Pin.DATA) && setup.bus().protocol() != Protocol.I2C) {
                near.add(pin.in(constant) ? stuck(setup, pin, pin.in(high)) : inverted(setup, pin));
            }
            for (Pin other : pins) {
                if (other.compareTo(pin) > 0
                        && !(pin.in(constant) && other.in(constant) && pin.in(high) == other.in(high))) {
                    near.add(swapped(setup, pin, other));
                }
            }
        }
        near.addAll(SelectTiming.changes(setup, constant));
        Pin.listOf(data & ~constant).forEach(pin -> near.add(inverted(setup, pin)));
        if (data != 0) {
            near.add(allInverted(setup, data));
        }
        if (setup.bus().protocol() != Protocol.I2C) {
            near.add(allInverted(setup, Pin.maskOf(pins) & ~constant));
        }
        if (setup.bus().protocol() == Protocol.SPI && setup.bus().derivedPins() == 0) {
            near.add(new Change(
                    new Suspicion(
                            Findings.SERIAL_FORMAT.advising(
                                    "Set the SPI port to send the most significant bit (MSB) first."),
                            Pin.SID.mask(),
                            "each byte is sent with its lowest bit first",
                            0),
                    Map.of(),
                    Change::reverseBytes));
        }
        return near;
    }

    private static Change swapped(Setup setup, Pin first, Pin second) {
        String names = setup.pinout().name(second) + " and " + setup.pinout().name(first);
        if (second.in(Pin.DATA)) {
            names = first + " and " + second;
        }
        return moving(
                Map.of(first, second, second, first),
                names + " are swapped",
                "Exchange these two wires, or their pin numbers in the firmware.");
    }

    private static Change reversed(Setup setup, List<Pin> lines) {
        Map<Pin, Pin> moved = new EnumMap<>(Pin.class);
        IntStream.range(0, lines.size()).forEach(i -> moved.put(lines.get(i), lines.get(lines.size() - 1 - i)));
        return moving(
                moved,
                setup.pinout().names(Pin.maskOf(lines)) + " are in reverse order",
                "Turn the data lines round, on the board or in the firmware.");
    }

    private static Change exchangedNibbles() {
        Map<Pin, Pin> moved = new EnumMap<>(Pin.class);
        IntStream.range(0, Byte.SIZE).forEach(bit -> moved.put(Pin.data(bit), Pin.data(bit ^ 4)));
        return moving(moved, "DB0-DB3 and DB4-DB7 are swapped", "Exchange the two halves of the data bus.");
    }

    private static Change moving(Map<Pin, Pin> moved, String detail, String fix) {
        return new Change(
                new Suspicion(Findings.MISWIRED.advising(fix), Pin.maskOf(moved.keySet()), detail, 0),
                moved,
                rows -> Recording.of(
                        new BitShuffle(Stream.of(Pin.values())
                                        .mapToInt(pin ->
                                                moved.getOrDefault(pin, pin).ordinal())
                                        .toArray())
                                .applyTo(rows.replay(rows.size())),
                        rows.size()));
    }

    private static Change inverted(Setup setup, Pin pin) {
        String name = setup.pinout().name(pin);
        return flipping(
                pin,
                pin == Pin.SCLK
                        ? new Suspicion(Findings.SERIAL_FORMAT, pin.mask(), SpiLink.WRONG_MODE, 0)
                        : new Suspicion(
                                Findings.MISWIRED.advising("Give " + name
                                        + " the opposite levels in the firmware, or take out the inverter."),
                                pin.mask(),
                                name + " is inverted",
                                0));
    }

    private static Change allInverted(Setup setup, int pins) {
        return new Change(
                new Suspicion(
                        Findings.MISWIRED.advising("Use a buffer or a level shifter that does not invert."),
                        pins,
                        setup.pinout().names(pins) + " are inverted",
                        0),
                Map.of(),
                rows -> flipped(rows, pins));
    }

    private static Change stuck(Setup setup, Pin pin, boolean high) {
        String name = setup.pinout().name(pin);
        return flipping(
                pin,
                new Suspicion(
                        Findings.STUCK_PIN.advising("Drive " + name + ", or tie it " + (high ? "low" : "high") + ". "
                                + Findings.STUCK_PIN.fix()),
                        pin.mask(),
                        name + " stays " + (high ? "high" : "low") + ", and the traffic makes sense only with it "
                                + (high ? "low" : "high"),
                        0));
    }

    private static Change flipping(Pin pin, Suspicion suspicion) {
        return new Change(suspicion, Map.of(), rows -> flipped(rows, pin.mask()));
    }

    static Recording flipped(Recording rows, int pins) {
        Recording flipped = new Recording();
        for (int row = 0; row < rows.size(); row++) {
            long state = rows.state(row);
            flipped.add(
                    rows.time(row), ChangeBatch.state(ChangeBatch.levels(state) ^ pins, ChangeBatch.unknown(state)));
        }
        return flipped;
    }

    /** Gives each eight clocks their bits in the opposite order. The count starts again where the select moves. */
    private static Recording reverseBytes(Recording rows) {
        int[] data = new int[rows.size()];
        int[] rises = new int[Byte.SIZE];
        int count = 0;
        for (int row = 1; row < rows.size(); row++) {
            int changed = ChangeBatch.changed(rows.state(row - 1), rows.state(row));
            count = Pin.CS.in(changed) ? 0 : count;
            if (Pin.SCLK.in(changed & ChangeBatch.levels(rows.state(row)))) {
                rises[count++] = row;
            }
            if (count == Byte.SIZE) {
                for (int bit = 0; bit < Byte.SIZE; bit++) {
                    // An exact dump is latched just before the rise, and a sampled capture at it.
                    data[rises[bit]] = ChangeBatch.levels(rows.state(rises[Byte.SIZE - 1 - bit])) & Pin.SID.mask();
                    data[rises[bit] - 1] = data[rises[bit]];
                }
                count = 0;
            }
        }
        Recording reversed = new Recording();
        for (int row = 0; row < rows.size(); row++) {
            reversed.add(rows.time(row), (rows.state(row) & ~ChangeBatch.bothHalves(Pin.SID.mask())) | data[row]);
        }
        return reversed;
    }
}
