package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.List;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.ControlByteBus;
import org.lcdtrace.internal.protocols.module.SelectedParallelBus;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.SpiBus;

/** The buses of an unknown chip. On each, data is the class of bytes that carries the bulk. */
final class UnknownBuses {
    private static final BusType PLAIN_SPI = new UnknownSpi("spi-plain", "SPI without D/C", UnknownSpi.Marking.NONE);
    private static final BusType PLAIN_I2C = new UnknownI2c("i2c-plain", "I2C without a control byte", false);

    /** Of those with one protocol, the first that the signals bear out is taken. */
    static final List<BusType> ALL = List.of(
            new UnknownParallel(SelectedParallelBus.STYLE_6800),
            new UnknownParallel(SelectedParallelBus.STYLE_8080),
            new UnknownI2c(ControlByteBus.I2C.id(), ControlByteBus.I2C.title(), true),
            PLAIN_I2C,
            new UnknownSpi(SpiBus.NINE_BIT.id(), SpiBus.NINE_BIT.title(), UnknownSpi.Marking.NINTH_BIT),
            new UnknownSpi(SpiBus.FOUR_WIRE.id(), SpiBus.FOUR_WIRE.title(), UnknownSpi.Marking.PIN),
            PLAIN_SPI);

    private UnknownBuses() {}

    /** Whether the bus tells commands from data. If not, the first byte of each transfer is listed as a command. */
    static boolean hasClasses(Setup setup) {
        return !setup.bus().equals(PLAIN_SPI) && !setup.bus().equals(PLAIN_I2C);
    }
}
