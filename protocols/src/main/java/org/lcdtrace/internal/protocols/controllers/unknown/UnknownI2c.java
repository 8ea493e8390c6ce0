package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.Optional;
import org.lcdtrace.internal.protocols.link.I2cBytes;
import org.lcdtrace.internal.protocols.link.I2cLink;
import org.lcdtrace.internal.protocols.link.Link;
import org.lcdtrace.internal.protocols.link.LinkContext;
import org.lcdtrace.internal.protocols.link.ResetLine;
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
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.protocols.signal.TransferSink;
import org.lcdtrace.internal.timing.Condition;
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
    private static final class Bytes implements Link {
        private final I2cLink link;
        private final I2cDevice device;
        private final ResetLine reset;
        private final TransferSink sink;
        private final long fixedHigh;
        private final Transfer transfer = new Transfer();
        private long previous = ChangeBatch.NO_STATE;
        private boolean awaitsControl;
        private boolean single;

        Bytes(LinkContext context, I2cDevice device, TransferSink sink) {
            link = new I2cLink(context, device.address(), Condition.ALWAYS);
            reset = new ResetLine(context, sink);
            fixedHigh = Integer.toUnsignedLong(context.fixedHigh());
            this.device = device;
            this.sink = sink;
        }

        @Override
        public void accept(ChangeBatch batch) {
            for (int i = 0; i < batch.size; i++) {
                long state = batch.states[i] | fixedHigh;
                if (previous == ChangeBatch.NO_STATE || (ChangeBatch.changed(previous, state) & ResetLine.PINS) != 0) {
                    reset.update(batch.times[i], state);
                }
                previous = state;
                if (link.step(batch.times[i], state) && device.isAt(link.bytes.address)) {
                    take(link.bytes, batch.times[i]);
                }
            }
        }

        private void take(I2cBytes bytes, long time) {
            if (bytes.isAddress) {
                awaitsControl = device.marking() == I2cDevice.Marking.CONTROL_BYTE && !bytes.reading;
                single = false;
                transfer.data =
                        device.marking() == I2cDevice.Marking.ADDRESS_PAIR ? Hex.bit(bytes.address, 0) : bytes.reading;
            } else if (awaitsControl) {
                transfer.data = (bytes.value & I2cDevice.DATA) != 0;
                single = (bytes.value & I2cDevice.CONTINUATION) != 0;
                awaitsControl = false;
            } else {
                transfer.start = bytes.startedAt;
                transfer.latch = time;
                transfer.time = time;
                transfer.read = bytes.reading;
                transfer.value = bytes.value;
                reset.transferred(transfer.start);
                sink.accept(transfer);
                awaitsControl = single;
                transfer.data |= device.marking() == I2cDevice.Marking.NONE;
            }
        }

        @Override
        public void finish(long end) {}
    }
}
