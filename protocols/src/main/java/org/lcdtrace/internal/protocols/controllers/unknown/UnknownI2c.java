package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.Optional;
import org.lcdtrace.internal.protocols.adapter.I2cReceiver;
import org.lcdtrace.internal.protocols.link.I2cBytes;
import org.lcdtrace.internal.protocols.link.LinkContext;
import org.lcdtrace.internal.protocols.link.RowFilters;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.ControlByteBus;
import org.lcdtrace.internal.protocols.module.LinkStack;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Protocol;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;
import org.lcdtrace.internal.protocols.signal.Hex;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.traces.rows.ChangeBatch;
import org.lcdtrace.internal.traces.rows.Recording;

/** I2C at any address, with a control byte, a pair of addresses or neither. */
final class UnknownI2c extends BusType {
    private static final int BYTES_FOR_AN_ODD_ANSWER = 10;

    private final boolean hasClasses;

    UnknownI2c(String id, String title, boolean hasClasses) {
        super(
                id,
                title,
                Protocol.I2C,
                ControlByteBus.I2C.pins().stream()
                        .filter(pin -> pin.pin() != Pin.VDD)
                        .toList());
        this.hasClasses = hasClasses;
    }

    @Override
    public LinkStack prepare(Setup setup, Recording start) {
        Optional<Integer> given = setup.option(ModuleOption.I2C_ADDRESS);
        I2cDevice found = I2cDevice.find(start, given);
        I2cDevice device = hasClasses ? found : new I2cDevice(found.address(), I2cDevice.Marking.NONE);
        LinkStack stack = (context, sink) -> {
            if (given.isEmpty()) {
                context.diagnostics().assume(device.assumption());
            }
            return new Bytes(context, device, sink);
        };
        return device.marking() == I2cDevice.Marking.ADDRESS_PAIR ? BulkClass.asData(stack, setup, start) : stack;
    }

    @Override
    public boolean looksLike(ChannelActivity activity, Wiring wiring) {
        Recording pins = activity.asPins(wiring, Integer.MAX_VALUE, Integer.MAX_VALUE);
        Recording clean = new RowFilters(pins, true, 0, null).apply(pins);
        return ControlByteBus.I2C.looksLike(
                        new ChannelActivity(clean, ChangeBatch.CHANNELS), Wiring.ofRows(wiring.setup()))
                && answersAlike(clean)
                && (!hasClasses
                        || I2cDevice.find(clean, wiring.setup().option(ModuleOption.I2C_ADDRESS))
                                        .marking()
                                != I2cDevice.Marking.NONE);
    }

    /** After one stray START, SPI reads as I2C too. But it has no more of them, and its ninth bits are no answers. */
    private static boolean answersAlike(Recording rows) {
        I2cBytes bytes = new I2cBytes();
        int calls = 0;
        int written = 0;
        int odd = 0;
        boolean answered = false;
        for (int row = 0; row < rows.size(); row++) {
            if (!bytes.step(rows.time(row), rows.state(row))) {
                continue;
            }
            if (bytes.isAddress) {
                calls++;
                answered = bytes.acknowledged;
            } else if (!bytes.reading) {
                written++;
                odd += bytes.acknowledged == answered ? 0 : 1;
            }
        }
        return calls > 1 ? odd * BYTES_FOR_AN_ODD_ANSWER <= written : calls == 1 && odd == 0;
    }

    /** Delivers the device's bytes whether or not it acknowledges them, since not every display does. */
    private static final class Bytes extends I2cReceiver {
        private final I2cDevice device;

        Bytes(LinkContext context, I2cDevice device, TransferSink sink) {
            super(context, device.address(), sink);
            this.device = device;
        }

        @Override
        protected void take(long time) {
            if (!device.isAt(bytes.address)) {
                return;
            }
            if (bytes.isAddress) {
                awaitsControl = device.marking() == I2cDevice.Marking.CONTROL_BYTE && !bytes.reading;
                transfer.data =
                        device.marking() == I2cDevice.Marking.ADDRESS_PAIR ? Hex.bit(bytes.address, 0) : bytes.reading;
            } else if (awaitsControl) {
                takeControl();
            } else {
                deliver(time);
                transfer.data |= device.marking() == I2cDevice.Marking.NONE;
            }
        }

        @Override
        public void finish(long end) {}
    }
}
