package org.lcdtrace.internal.protocols.controllers.hd44780;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.lcdtrace.internal.protocols.adapter.ExpanderWiring;
import org.lcdtrace.internal.protocols.adapter.Pcf8574;
import org.lcdtrace.internal.protocols.link.EnableLink;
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
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.Recording;

/** The chip behind a PCF8574 on I2C. */
final class BackpackBus extends BusType {
    static final ModuleOption<ExpanderWiring> WIRING = new ModuleOption<>(
            "backpack", "LIST", "A PCF8574's ports. Default: RS=0,RW=1,E=2,DB4-7=4-7.", List.of(), BackpackBus::parse);

    /** The other wiring on sale. */
    static final String LOW_DATA = "DB4-7=0-3,E=4,RW=5,RS=6";

    private static final EnableLink.Port OUTPUTS =
            new EnableLink.Port(Pin.E, Pin.HIGH_NIBBLE, Selects.always(0), false, false);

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
                .numbers("--backpack", list, 7)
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
    public LinkStack prepare(Setup setup, Recording start) {
        ExpanderWiring wiring = setup.option(WIRING).orElse(ExpanderWiring.USUAL);
        int address = setup.option(ModuleOption.I2C_ADDRESS).orElseGet(() -> Pcf8574.findAddress(start, wiring));
        return NibbleBus.withNibbles(
                setup,
                start,
                true,
                (context, sink) -> new Pcf8574(context, wiring, address, new EnableLink(context, OUTPUTS, sink)));
    }
}
