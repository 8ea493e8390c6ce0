package org.lcdtrace.internal.synth;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** A waveform built edge by edge, and written as a simulator or an analyzer would. It shares no code with the decoder. */
public final class Wires {
    public static final long NS = 1000;
    public static final long US = 1000 * NS;
    public static final long MS = 1000 * US;

    private final List<String> names = new ArrayList<>();
    private final NavigableMap<Long, Map<String, Character>> edges = new TreeMap<>();

    /** Where the hosts that draw on these wires have got to. */
    public long now = 50 * US;

    public Wires add(String name, int level) {
        names.add(name);
        return set(0, name, level);
    }

    public boolean has(String name) {
        return names.contains(name);
    }

    public List<String> names() {
        return names;
    }

    /** A pin that was not added is not probed, and is left out. */
    public Wires set(long time, String name, int level) {
        return set(time, name, (char) ('0' + level));
    }

    public Wires set(long time, String name, char level) {
        if (has(name)) {
            edges.computeIfAbsent(time, key -> new LinkedHashMap<>()).put(name, level);
        }
        return this;
    }

    public Wires pulse(long from, long width, String name, int level) {
        return set(from, name, level).set(from + width, name, 1 - level);
    }

    /** The same edges under other names, in the order of the map's keys. */
    public Wires renamed(Map<String, String> newNames) {
        Wires copy = new Wires();
        copy.names.addAll(newNames.values());
        copy.now = now;
        edges.forEach((time, levels) -> levels.forEach((name, level) -> copy.set(time, newNames.get(name), level)));
        return copy;
    }

    /** What an analyzer would have seen had it been started and stopped at these times. */
    public Wires cut(long from, long to) {
        Wires copy = new Wires();
        copy.names.addAll(names);
        copy.now = to;
        edges.headMap(to, true)
                .forEach(
                        (time, levels) -> levels.forEach((name, level) -> copy.set(Math.max(from, time), name, level)));
        return copy;
    }

    /** A simulator's dump, with exact times. */
    public String vcd() {
        StringBuilder text = new StringBuilder(
                "$version lcdtrace test simulator $end\n$timescale 1 ns $end\n$scope module lcd $end\n");
        names.forEach(name -> text.append("$var wire 1 " + code(name) + " " + name + " $end\n"));
        text.append("$upscope $end\n$enddefinitions $end\n");
        Map<String, Character> state = new HashMap<>();
        edges.forEach((time, levels) -> {
            StringBuilder changes = new StringBuilder();
            levels.forEach((name, level) ->
                    changes.append(level.equals(state.put(name, level)) ? "" : level + code(name) + "\n"));
            text.append(changes.isEmpty() ? "" : "#" + time / NS + "\n" + changes);
        });
        return text + "#" + Math.max(now, edges.lastKey() + NS) / NS + "\n";
    }

    private String code(String name) {
        return Character.toString('!' + names.indexOf(name));
    }

    /** An analyzer's export: each edge is seen at the next sample, and times are printed to the nanosecond. */
    public String csv(double hertz, double phase) {
        double period = 1e12 / hertz;
        Map<String, Character> state = new HashMap<>();
        NavigableMap<Long, String> samples = new TreeMap<>();
        edges.forEach((time, levels) -> {
            state.putAll(levels);
            samples.put(
                    (long) Math.ceil(time / period - phase),
                    names.stream().map(name -> "," + state.get(name)).collect(joining()));
        });
        StringBuilder text = new StringBuilder("Time [s]," + String.join(",", names) + "\n");
        String last = "";
        for (Map.Entry<Long, String> sample : samples.entrySet()) {
            if (!sample.getValue().equals(last)) {
                last = sample.getValue();
                text.append(BigDecimal.valueOf(Math.round(sample.getKey() * period / NS), 9)
                                .toPlainString() + last + "\n");
            }
        }
        return text.toString();
    }

    /**
     * An oscilloscope's export. Each edge is a straight ramp that starts at its time, and every sample has noise.
     *
     * @param high the voltage of a pin that is high
     */
    public String scope(long period, long ramp, ToDoubleFunction<String> high, double noise) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("Time(s)," + String.join("(V),", names) + "(V)\n");
        Map<String, Character> state = new HashMap<>(edges.firstEntry().getValue());
        double[] shares =
                names.stream().mapToDouble(name -> state.get(name) - '0').toArray();
        for (long time = 0; time < now; time += period) {
            edges.subMap(time - period, false, time, true).values().forEach(state::putAll);
            text.append(BigDecimal.valueOf(time, 12).toPlainString());
            for (int i = 0; i < shares.length; i++) {
                text.append(',')
                        .append(Math.round(100
                                        * (shares[i] * high.applyAsDouble(names.get(i))
                                                + noise * (2 * random.nextDouble() - 1)))
                                / 100.0);
                double step = (double) period / (double) ramp;
                shares[i] = Math.max(0, Math.min(1, shares[i] + (state.get(names.get(i)) == '1' ? step : -step)));
            }
            text.append('\n');
        }
        return text.toString();
    }

    /** The same edges with only some of the pins probed. */
    public Wires only(Predicate<String> probed) {
        Map<String, String> kept = new LinkedHashMap<>();
        names.stream().filter(probed).forEach(name -> kept.put(name, name));
        return renamed(kept);
    }

    /** The same edges with one pin at the opposite levels. */
    public Wires inverted(String pin) {
        return changed(pin, level -> level == '0' ? '1' : '0');
    }

    /** The same edges with one pin stuck. */
    public Wires held(String pin, int level) {
        return changed(pin, any -> (char) ('0' + level));
    }

    private Wires changed(String pin, UnaryOperator<Character> change) {
        Wires copy = only(name -> true);
        copy.edges.values().forEach(levels -> levels.computeIfPresent(pin, (name, level) -> change.apply(level)));
        return copy;
    }

    /** The same edges with two wires crossed. */
    public Wires crossed(String one, String other) {
        Wires copy = new Wires();
        copy.names.addAll(names);
        copy.now = now;
        edges.forEach((time, levels) -> levels.forEach(
                (name, level) -> copy.set(time, name.equals(one) ? other : name.equals(other) ? one : name, level)));
        return copy;
    }

    /** When a pin changes. */
    public List<Long> changesOf(String pin) {
        List<Long> times = new ArrayList<>();
        Character last = null;
        for (Map.Entry<Long, Map<String, Character>> edge : edges.entrySet()) {
            Character level = edge.getValue().getOrDefault(pin, last);
            if (last != null && !last.equals(level)) {
                times.add(edge.getKey());
            }
            last = level;
        }
        return times;
    }

    /** The same edges without those of a pin from one time to another, both included. */
    public Wires without(String pin, long from, long to) {
        Wires copy = only(name -> true);
        copy.edges.subMap(from, true, to, true).values().forEach(levels -> levels.remove(pin));
        return copy;
    }
}
