package org.lcdtrace.internal.protocols.adapter;

/**
 * The MCP23008 and the MCP23017. A write names a register and goes on through the next ones. The MCP23017 has each
 * register twice: side by side, or with BANK set, 0x10 apart.
 */
final class McpRegisters implements PortRegisters {
    private static final int IODIR = 0;
    private static final int IOCON = 5;
    private static final int GPIO = 9;
    private static final int OLAT = 10;
    private static final int BANK = 0x80;
    private static final int SEQOP = 0x20;

    private final int ports;
    private int pointer;
    private boolean awaitsPointer;
    private int control;
    private int outputs;

    /** As after a reset. A capture that shows no direction is trusted in its reads. */
    private int inputs = 0xFFFF;

    McpRegisters(int ports) {
        this.ports = ports;
    }

    private boolean isPaired() {
        return ports == 2 && (control & BANK) == 0;
    }

    private int register() {
        return isPaired() ? pointer / 2 : pointer % 0x10;
    }

    private int firstPort() {
        return Byte.SIZE * (isPaired() ? pointer % 2 : pointer / 0x10);
    }

    /** With SEQOP set the pointer stays, or toggles within a pair. */
    private void advance() {
        if ((control & SEQOP) != 0) {
            pointer ^= isPaired() ? 1 : 0;
        } else if (isPaired()) {
            pointer = (pointer + 1) % (2 * (OLAT + 1));
        } else {
            pointer = register() < OLAT ? pointer + 1 : (pointer / 0x10 + 1) % ports * 0x10;
        }
    }

    @Override
    public void begin() {
        awaitsPointer = true;
    }

    @Override
    public boolean write(int value) {
        if (awaitsPointer) {
            pointer = value;
            awaitsPointer = false;
            return false;
        }
        int register = firstPort() < Byte.SIZE * ports ? register() : -1;
        switch (register) {
            case IODIR -> inputs = with(inputs, value);
            case GPIO, OLAT -> outputs = with(outputs, value);
            case IOCON -> control = value;
            default -> {}
        }
        advance();
        return register == GPIO || register == OLAT;
    }

    private int with(int both, int value) {
        return (both & ~(0xFF << firstPort())) | value << firstPort();
    }

    @Override
    public int outputs() {
        return outputs;
    }

    @Override
    public int inputs() {
        return inputs;
    }

    @Override
    public int read() {
        int first = register() == GPIO && firstPort() < Byte.SIZE * ports ? firstPort() : NO_PORT;
        advance();
        return first;
    }
}
