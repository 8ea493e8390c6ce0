package org.lcdtrace.internal.protocols.controllers.t6963c;

import org.lcdtrace.internal.protocols.emulation.Controller;

/** Where a layer lies in RAM: its first address, and the bytes from one row to the next. Either may be unknown. */
record Layer(int home, int area) {
    static final Layer UNKNOWN = new Layer(Controller.UNKNOWN, Controller.UNKNOWN);

    boolean isKnown() {
        return home != Controller.UNKNOWN && area != Controller.UNKNOWN;
    }

    Layer orElse(Layer other) {
        return new Layer(
                home == Controller.UNKNOWN ? other.home : home, area == Controller.UNKNOWN ? other.area : area);
    }

    int address(int column, int row) {
        return home + row * area + column;
    }

    boolean holds(int address, int rows) {
        return isKnown() && ((address - home) & 0xFFFF) < rows * area;
    }
}
