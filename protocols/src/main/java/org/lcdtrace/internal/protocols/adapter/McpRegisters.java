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
    private int floating;

    /** Whether the capture shows IOCON, or a set-up that leaves it as after a reset. */
    private boolean knowsControl;

    private boolean sawOutputs;
    private boolean beganAtPort;
    private boolean keptFromWrapping;
    private boolean guessed;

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
        // A write that ran on from the ports would overwrite IODIR, so a host that does it has set SEQOP earlier.
        boolean stays = !knowsControl && beganAtPort && register() == OLAT;
        keptFromWrapping = stays && (!isPaired() || pointer % 2 == 1);
        if ((control & SEQOP) != 0 || stays) {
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
            beganAtPort = register() == GPIO || register() == OLAT;
            keptFromWrapping = false;
            return false;
        }
        guessed |= keptFromWrapping;
        int register = firstPort() < Byte.SIZE * ports ? register() : -1;
        switch (register) {
            case IODIR -> {
                inputs = with(inputs, value);
                floating = with(floating, value);
                knowsControl |= !sawOutputs;
            }
            case GPIO, OLAT -> {
                outputs = with(outputs, value);
                sawOutputs = true;
            }
            case IOCON -> {
                control = value;
                knowsControl = true;
            }
            default -> {}
        }
        advance();
        return register == GPIO || register == OLAT || (register == IODIR && sawOutputs);
    }

    @Override
    public int floating() {
        return floating;
    }

    @Override
    public boolean guessedByteMode() {
        return guessed;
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
