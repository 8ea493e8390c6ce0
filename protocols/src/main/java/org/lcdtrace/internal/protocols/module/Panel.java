package org.lcdtrace.internal.protocols.module;

import java.util.List;
import java.util.stream.IntStream;

/** A module: a controller and a glass. The size is in characters for a character module, else in dots. */
public record Panel(Family family, int width, int height, String timingTable) {
    public Panel(Family family, int width, int height) {
        this(family, width, height, family.timingTables().get(0));
    }

    public String name() {
        return family.name() + "-" + width + "x" + height;
    }

    /** Panels from pairs of width and height. */
    public static List<Panel> sizes(Family family, int... sizes) {
        return IntStream.range(0, sizes.length / 2)
                .mapToObj(i -> new Panel(family, sizes[2 * i], sizes[2 * i + 1]))
                .toList();
    }
}
