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
    private record Setting(WindowPlacer.Axis axis, int start, int end, int count) {}

    private record FilledWindow(WindowPlacer.Commands commands, WindowPlacer.Area frame, int bytes) {
        Plan plan() {
            int rowBytes = frame.width() * commands.cellBytes();
            return new Plan(
                    Plan.Evidence.WINDOWS, new WindowPlacer(commands, frame), rowBytes, List.of(rowBytes), bytes);
        }

        FilledWindow swapped() {
            return new FilledWindow(commands.swapped(), frame.swapped(), bytes);
        }
    }

    private Windows() {}
    /** None, or a plan with each of the two commands as the one that runs across. */
    static List<Plan> plans(Writes writes) {
        Map<WindowPlacer.Commands, Integer> votes = new LinkedHashMap<>();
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
                .max(Comparator.comparingInt(FilledWindow::bytes))
                .map(fit -> List.of(fit.plan(), fit.swapped().plan()))
                .orElse(List.of());
    }

    private static void vote(Writes writes, Writes.Run run, Map<WindowPlacer.Commands, Integer> votes) {
        List<Setting> settings = settingsBefore(writes, run);
        for (Setting first : settings) {
            for (Setting second : settings) {
                long cells = (long) first.count * second.count;
                if (first.end <= second.start
                        && first.axis.command() != second.axis.command()
                        && run.length() % cells == 0
                        && run.length() / cells <= MOST_CELL_BYTES) {
                    int write = second.end == run.start() ? BytePlacer.NOWHERE : writes.at(run.start() - 1);
                    votes.merge(
                            new WindowPlacer.Commands(first.axis, second.axis, write, (int) (run.length() / cells)),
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
            for (WindowPlacer.Axis axis : List.of(
                    new WindowPlacer.Axis(command, 1, false, data),
                    new WindowPlacer.Axis(command, 2, false, data),
                    new WindowPlacer.Axis(command, 2, true, data))) {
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

    private static FilledWindow fit(Writes writes, WindowPlacer.Commands commands) {
        WindowPlacer placer = new WindowPlacer(commands, WindowPlacer.Area.EMPTY);
        WindowPlacer.Area frame = WindowPlacer.Area.EMPTY;
        int bytes = 0;
        for (Writes.Run run : writes.runs()) {
            for (int i = run.start() - run.header(); i < run.start(); i++) {
                placer.place(writes.at(i));
            }
            if (placer.window().cells() * commands.cellBytes() == run.length()) {
                frame = frame.with(placer.window());
                bytes += run.length();
            }
        }
        return new FilledWindow(commands, frame, bytes);
    }
}
