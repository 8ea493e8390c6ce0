package org.lcdtrace.internal.protocols.module;

/** A module: a controller and a glass. The size is in characters for a character module, else in dots. */
public record Panel(Family family, int width, int height, String timingTable) {
    public Panel(Family family, int width, int height) {
        this(family, width, height, family.timingTables().get(0));
    }

    public String name() {
        return width == 0 ? family.name() : family.name() + "-" + width + "x" + height;
    }
}
