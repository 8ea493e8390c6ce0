package org.lcdtrace.internal.protocols.adapter;

/** The port expanders on I2C that backpacks are built with. */
public enum ExpanderChip {
    PCF8574,
    MCP23008,
    MCP23017;

    /** 20-27 for all of them, and 38-3F for the PCF8574A. */
    public boolean answersAt(int address) {
        return address >> 3 == 0x20 >> 3 || (this == PCF8574 && address >> 3 == 0x38 >> 3);
    }

    public PortRegisters registers() {
        return this == PCF8574 ? new PlainPort() : new McpRegisters(this == MCP23017 ? 2 : 1);
    }

    /** Every byte goes to the port. A pin that was written high is only pulled up, so it can be read. */
    private static final class PlainPort implements PortRegisters {
        private int ports;

        @Override
        public void begin() {}

        @Override
        public boolean write(int value) {
            ports = value;
            return true;
        }

        @Override
        public int outputs() {
            return ports;
        }

        @Override
        public int inputs() {
            return ports;
        }

        @Override
        public int read() {
            return 0;
        }
    }
}
