package org.lcdtrace.internal.protocols.controllers.hd44780;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.adapter.ExpanderAddress;
import org.lcdtrace.internal.protocols.adapter.ExpanderChip;
import org.lcdtrace.internal.protocols.adapter.ExpanderWiring;
import org.lcdtrace.internal.protocols.adapter.I2cExpander;
import org.lcdtrace.internal.protocols.adapter.PortRegisters;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Suspicion;
import org.lcdtrace.internal.protocols.link.EnableLink;
import org.lcdtrace.internal.protocols.link.I2cWrites;
import org.lcdtrace.internal.protocols.link.Selects;
import org.lcdtrace.internal.protocols.module.BusPin;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.LinkStack;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.NibbleBus;
import org.lcdtrace.internal.protocols.module.PinLabel;
import org.lcdtrace.internal.protocols.module.PinList;
import org.lcdtrace.internal.protocols.module.PinNames;
import org.lcdtrace.internal.protocols.module.Protocol;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Pinout;
import org.lcdtrace.internal.timing.Labels;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.rows.Recording;

/** The chip behind a port expander on I2C. */
final class BackpackBus extends BusType {
    static final ModuleOption<ExpanderWiring> WIRING = new ModuleOption<>(
                    "backpack",
                    "LIST",
                    "An expander's ports, as in RS=0,RW=1,E=2,DB4-7=4-7. Found if left out.",
                    List.of(),
                    BackpackBus::parse)
            .asWiring();
    static final ModuleOption<ExpanderChip> CHIP = ModuleOption.of(
                    "expander",
                    "CHIP",
                    "A backpack's chip on I2C: pcf8574, mcp23008 or mcp23017. Found if left out.",
                    ExpanderChip.values(),
                    "an expander")
            .asWiring();

    static final int VALUES_FOR_SEARCH = 1200;

    private static final int ROWS_FOR_SEARCH = 400_000;

    /** One way to read the traffic. */
    private record Backpack(int address, ExpanderChip chip, PortSearch.ScoredWiring fit) {}

    static final EnableLink.Port OUTPUTS = new EnableLink.Port(Pin.E, Pin.HIGH_NIBBLE, Selects.always(0), false, false);

    BackpackBus() {
        super(
                "i2c",
                "I2C backpack",
                Protocol.I2C,
                List.of(BusPin.required(PinLabel.SCL, PinLabel.SCLK), BusPin.required(PinLabel.SDA, PinLabel.SID)));
    }

    private static ExpanderWiring parse(String list) {
        Map<Pin, Integer> ports = new EnumMap<>(Pin.class);
        new PinList(new PinNames(Hd44780Family.BUSES))
                .numbers("--backpack", list, 15)
                .forEach((label, port) -> ports.put(label.pin(), port));
        if ((Pin.maskOf(ports.keySet()) | Pin.RW.mask()) != ExpanderWiring.OUTPUTS
                || new HashSet<>(ports.values()).size() < ports.size()) {
            throw new InputException(
                    "--backpack needs a port of its own for RS, E, DB4-7 and perhaps RW, as in RS=0,RW=1,E=2,DB4-7=4-7.");
        }
        return new ExpanderWiring(Map.copyOf(ports));
    }

    @Override
    public int derivedPins() {
        return ExpanderWiring.OUTPUTS;
    }

    @Override
    public Setup settled(Setup setup, Recording start) {
        Backpack backpack = read(setup, start);
        Setup wired = backpack.fit.wiring().isUsual() ? setup : setup.withOption(WIRING, format(backpack.fit.wiring()));
        return backpack.chip == ExpanderChip.PCF8574 ? wired : wired.withOption(CHIP, Labels.of(backpack.chip));
    }

    static String format(ExpanderWiring wiring) {
        return PinList.format(wiring.ports(), Pinout.USUAL);
    }

    static PortSearch.ScoredWiring fit(Setup setup, int[] values) {
        PortSearch search = new PortSearch(values);
        return setup.option(WIRING).map(search::score).orElseGet(search::find);
    }

    /** The device, chip and wiring that make most sense. Where none makes any, the device that is called most. */
    private static Backpack read(Setup setup, Recording start) {
        Map<Integer, List<Integer>> writes = I2cWrites.byAddress(start, ROWS_FOR_SEARCH);
        // 4E is 27 with the R/W bit after it, unless the host does write to a device at 4E.
        Optional<Integer> given = setup.option(ModuleOption.I2C_ADDRESS)
                .map(typed -> ExpanderChip.PCF8574.answersAt(typed >> 1)
                                && (writes.containsKey(typed >> 1) || !writes.containsKey(typed))
                        ? typed >> 1
                        : typed);
        Backpack best = new Backpack(
                given.orElse(-1),
                setup.option(CHIP).orElse(ExpanderChip.PCF8574),
                new PortSearch.ScoredWiring(setup.option(WIRING).orElse(ExpanderWiring.USUAL), 0));
        for (Map.Entry<Integer, List<Integer>> device : writes.entrySet()) {
            for (ExpanderChip chip : setup.option(CHIP).map(List::of).orElse(List.of(ExpanderChip.values()))) {
                if (given.map(device.getKey()::equals).orElse(chip.answersAt(device.getKey()))) {
                    PortSearch.ScoredWiring fit = fit(setup, outputs(chip, device.getValue()));
                    best = best.address < 0 ? new Backpack(device.getKey(), best.chip, best.fit) : best;
                    best = fit.score() > best.fit.score() ? new Backpack(device.getKey(), chip, fit) : best;
                }
            }
        }
        return best.address < 0
                ? new Backpack(ExpanderAddress.findShifted(start, ROWS_FOR_SEARCH), best.chip, best.fit)
                : best;
    }

    /** Where the traffic makes no sense with the given address or wiring, and plain sense without. */
    static Optional<Suspicion> suspect(Setup setup, Recording start) {
        if (setup.option(WIRING).isEmpty()
                && setup.option(ModuleOption.I2C_ADDRESS).isEmpty()) {
            return Optional.empty();
        }
        Backpack given = read(setup, start);
        if (given.fit.score() >= PortSearch.ENOUGH) {
            return Optional.empty();
        }
        Backpack found = read(
                new Setup(setup.panel(), setup.bus(), setup.probed(), setup.tied(), setup.tiedHigh(), Map.of()), start);
        boolean sensible = found.fit.score() >= given.fit.score() + PortSearch.ENOUGH;
        if (found.address >= 0 && !I2cWrites.byAddress(start, ROWS_FOR_SEARCH).containsKey(given.address)) {
            String address = Hex.address(given.address, 2);
            return Optional.of(new Suspicion(
                    Findings.MISSING_ACK.advising(
                            "Use " + address
                                    + " in the firmware, and see whether its I2C library wants that shifted left. If the backpack is elsewhere, correct --i2c-address."),
                    Pin.SDA.mask(),
                    "the host writes to address " + Hex.address(found.address, 2) + ", and the backpack answers at "
                            + address,
                    0));
        }
        if (!sensible || found.address != given.address || found.fit.wiring().equals(given.fit.wiring())) {
            return Optional.empty();
        }
        return Optional.of(new Suspicion(
                Findings.MISWIRED.advising("Give the library this backpack's ports, " + format(given.fit.wiring())
                        + ". If the glass is right, correct --backpack."),
                0,
                "the firmware is written for a backpack with a different pin map, " + format(found.fit.wiring()),
                0));
    }

    private static int[] outputs(ExpanderChip chip, List<Integer> writes) {
        PortRegisters registers = chip.registers();
        IntStream.Builder values = IntStream.builder();
        for (int value : writes.subList(0, Math.min(writes.size(), 4 * VALUES_FOR_SEARCH))) {
            if (value == I2cWrites.BEGIN) {
                registers.begin();
            } else if (registers.write(value)) {
                values.add(registers.outputs());
            }
        }
        return values.build().toArray();
    }

    @Override
    public LinkStack prepare(Setup setup, Recording start) {
        Backpack backpack = read(setup, start);
        ExpanderWiring wiring = backpack.fit.wiring();
        return NibbleBus.withNibbles(setup, start, true, (context, sink) -> {
            if (backpack.address >= 0) {
                context.diagnostics()
                        .assume("The backpack is "
                                + (backpack.chip == ExpanderChip.PCF8574 ? "" : "an " + backpack.chip + " ")
                                + "at I2C address " + Hex.address(backpack.address, 2) + " (--i2c-address)"
                                + (wiring.isUsual()
                                        ? ", wired P0 RS, P1 RW, P2 E, P4-P7 data (--backpack)."
                                        : ", wired " + format(wiring) + " (--backpack)."));
            }
            return new I2cExpander(
                    context, backpack.chip, backpack.address, wiring, new EnableLink(context, OUTPUTS, sink));
        });
    }
}
