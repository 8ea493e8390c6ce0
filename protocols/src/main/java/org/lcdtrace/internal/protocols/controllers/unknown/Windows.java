package org.lcdtrace.internal.protocols.controllers.unknown;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds two commands that set a window, by the runs that fill it exactly. */
final class Windows {
    private static final int HEADER = 16;
    private static final int SAMPLED_RUNS = 64;
    private static final int TRIED_COMMANDS = 4;
    private static final int MOST_CELL_BYTES = 3;
    private static final double LEAST_SHARE = 0.45;
    private static final int MOST_CELLS = 1024 * 1024;
    /** An axis as it was set before one run, by the words from start up to end. */
    private record Setting(WindowPen.Axis axis, int start, int end, int count) {}

    private record Fit(WindowPen.Commands commands, WindowPen.Area frame, int bytes) {
        Plan plan() {
            int rowBytes = frame.width() * commands.cellBytes();
            return new Plan(Plan.Evidence.WINDOWS, new WindowPen(commands, frame), rowBytes, List.of(rowBytes), bytes);
        }

        Fit swapped() {
            return new Fit(commands.swapped(), frame.swapped(), bytes);
        }
    }

    private Windows() {}
    /** None, or a plan with each of the two commands as the one that runs across. */
    static List<Plan> plans(Writes writes) {
        Map<WindowPen.Commands, Integer> votes = new LinkedHashMap<>();
        List<Writes.Run> runs = writes.runs();
        for (int i = 0; i < runs.size(); i++) {
            if (i < SAMPLED_RUNS || i >= runs.size() - SAMPLED_RUNS) {
                vote(writes, runs.get(i), votes);
            }
        }
        return votes.entrySet().stream()
                .sorted(Comparator.comparingInt(vote -> -vote.getValue()))
                .limit(TRIED_COMMANDS)
                .map(vote -> fit(writes, vote.getKey()))
                .filter(fit -> fit.bytes >= LEAST_SHARE * writes.bulk() && fit.frame.cells() <= MOST_CELLS)
                .max(Comparator.comparingInt(Fit::bytes))
                .map(fit -> List.of(fit.plan(), fit.swapped().plan()))
                .orElse(List.of());
    }

    private static void vote(Writes writes, Writes.Run run, Map<WindowPen.Commands, Integer> votes) {
        List<Setting> settings = settingsBefore(writes, run);
        for (Setting first : settings) {
            for (Setting second : settings) {
                long cells = (long) first.count * second.count;
                if (first.end <= second.start
                        && first.axis.command() != second.axis.command()
                        && run.length() % cells == 0
                        && run.length() / cells <= MOST_CELL_BYTES) {
                    int write = second.end == run.start() ? Pen.NOWHERE : writes.at(run.start() - 1);
                    votes.merge(
                            new WindowPen.Commands(first.axis, second.axis, write, (int) (run.length() / cells)),
                            run.length(),
                            Integer::sum);
                }
            }
        }
    }

    private static List<Setting> settingsBefore(Writes writes, Writes.Run run) {
        List<Setting> settings = new ArrayList<>();
        for (int start = run.start() - Math.min(HEADER, run.header()); start < run.start(); start++) {
            int command = writes.at(start);
            boolean data = writes.at(start + 1) >= Writes.DATA;
            for (WindowPen.Axis axis : List.of(
                    new WindowPen.Axis(command, 1, false, data),
                    new WindowPen.Axis(command, 2, false, data),
                    new WindowPen.Axis(command, 2, true, data))) {
                int end = start + 1 + 2 * axis.bytes();
                if (command < Writes.DATA
                        && end <= run.start()
                        && IntStream.range(start + 1, end).map(writes::at).allMatch(axis::takes)) {
                    int count = axis.count(IntStream.range(start + 1, end)
                            .map(writes::at)
                            .reduce(0, (all, word) -> all << Byte.SIZE | (word & 0xFF)));
                    if (count > 0) {
                        settings.add(new Setting(axis, start, end, count));
                    }
                }
            }
        }
        return settings;
    }

    private static Fit fit(Writes writes, WindowPen.Commands commands) {
        WindowPen pen = new WindowPen(commands, WindowPen.Area.EMPTY);
        WindowPen.Area frame = WindowPen.Area.EMPTY;
        int bytes = 0;
        for (Writes.Run run : writes.runs()) {
            for (int i = run.start() - run.header(); i < run.start(); i++) {
                pen.place(writes.at(i));
            }
            if (pen.window().cells() * commands.cellBytes() == run.length()) {
                frame = frame.with(pen.window());
                bytes += run.length();
            }
        }
        return new Fit(commands, frame, bytes);
    }
}
