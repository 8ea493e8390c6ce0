package org.lcdtrace.internal.cli;

import java.util.List;
import org.lcdtrace.internal.analysis.Frames;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.live.LiveAnalysis;
import org.lcdtrace.internal.picture.ScreenFormat;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.traces.time.Times;

/** Prints each frame under its time, for a pipe or a log. */
record FramePrinter(Streams streams, ScreenFormat format) implements LiveAnalysis.Viewer {
    void print(Frames.Frame frame) {
        String time = Times.moment(frame.last().time);
        List<String> lines = lines(frame.picture());
        // Text is one line a frame, so that a log can be searched and imported.
        String separator = format == ScreenFormat.TEXT ? "\t" : System.lineSeparator();
        streams.out().println(time + separator + String.join(separator, lines));
    }

    List<String> lines(Picture picture) {
        return format.lines(
                picture,
                streams.artColumns(),
                Integer.MAX_VALUE,
                streams.style().palette());
    }

    @Override
    public void show(Frames.Frame frame) {
        print(frame);
        streams.out().flush();
    }

    @Override
    public void wired(Session session) {
        streams.sayDetected(session);
    }
}
