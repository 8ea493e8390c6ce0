package org.lcdtrace.internal.traces;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One bit of a capture.
 *
 * @param base the name without a bit index
 * @param index the bit's index in its bus, or {@link #SCALAR}
 * @param wire equal for channels that are the same signal under several names
 */
public record Channel(@Nullable Scope scope, String base, int index, int wire) {
    public static final int SCALAR = -1;
    private static final Pattern INDEXED = Pattern.compile("(.+?) ?[\\[<](\\d{1,6})[\\]>]");

    /** A level of a simulator's hierarchy. Parents are shared, so deep hierarchies stay small. */
    public record Scope(@Nullable Scope parent, String name, int depth) {
        public String path() {
            return parent == null ? name : parent.path() + "." + name;
        }

        /** Written out, since linking a generated one would hold up the first frame of a live capture. */
        @Override
        public int hashCode() {
            return 31 * depth + name.hashCode();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Scope scope && name.equals(scope.name) && Objects.equals(parent, scope.parent);
        }
    }

    /** A channel with no scope; {@code data[3]} becomes bit 3 of the bus {@code data}. */
    public static Channel named(String name, int wire) {
        Matcher indexed = INDEXED.matcher(name);
        return indexed.matches()
                ? new Channel(null, indexed.group(1), Integer.parseInt(indexed.group(2)), wire)
                : new Channel(null, name, SCALAR, wire);
    }

    public String name() {
        return index == SCALAR ? base : base + "[" + index + "]";
    }

    public String path() {
        return scope == null ? name() : scope.path() + "." + name();
    }
}
