package org.lcdtrace.internal.repl;

import java.nio.file.Path;
import org.lcdtrace.internal.analysis.Observer;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.index.Timeline;
import org.lcdtrace.internal.listing.TextListing;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.traces.InputException;
import org.lcdtrace.internal.traces.formats.Captures;
import org.lcdtrace.internal.traces.time.Times;

/** An open capture and the cursor in it. */
final class Workspace implements AutoCloseable {
    final String file;
    final Settings settings;
    final Timeline timeline = new Timeline();
    final Result result;

    /** The last instruction that has been executed, and the exact moment, which may be later than it. */
    int cursor;

    long time;

    /** The stretch that 'wave' last showed at this cursor, or 0. */
    long waveSpan;

    Workspace(String file, Settings settings) {
        this.file = file;
        this.settings = settings;
        boolean loaded = false;
        try {
            result = pass(timeline);
            loaded = true;
        } finally {
            if (!loaded) {
                timeline.close();
            }
        }
        moveTo(timeline.size());
    }

    /** Reads the file again. */
    Result pass(Observer observer) {
        try (Session session = Session.open(Captures.open(Path.of(file), settings.readOptions()), settings)) {
            return session.run(observer);
        }
    }

    void moveTo(int number) {
        cursor = number;
        time = number == 0 ? result.start() : timeline.time(number);
        waveSpan = 0;
    }

    void moveToTime(long moment) {
        moveTo(timeline.numberAt(moment));
        time = Math.max(result.start(), Math.min(result.end(), moment));
    }

    static boolean isNumber(String place) {
        return place.matches("#?\\d{1,9}");
    }

    /** The instruction that a time, a number, 'start' or 'end' stands for. */
    int resolve(String place) {
        if (place.equals("start") || place.equals("end")) {
            return place.equals("start") ? 0 : timeline.size();
        }
        if (!isNumber(place)) {
            return timeline.numberAt(Times.parse(place));
        }
        int number = Integer.parseInt(place.replace("#", ""));
        if (number > timeline.size()) {
            throw new InputException("The last instruction is #" + timeline.size() + ". For a time, add a unit, as in "
                    + number + "us.");
        }
        return number;
    }

    Controller state() {
        return timeline.stateAfter(cursor);
    }

    /** An instruction's line, and the rules that it broke. */
    void describe(int number, ReplCall call) {
        call.print(
                number == 0
                        ? "At the start, " + Times.moment(result.start()) + ", before any instruction."
                        : TextListing.line(timeline.instruction(number)));
        timeline.faults.describe(number, -1, call.style()).forEach(line -> call.print("        ! " + line));
    }

    @Override
    public void close() {
        timeline.close();
    }
}
