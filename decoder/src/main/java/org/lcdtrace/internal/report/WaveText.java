package org.lcdtrace.internal.report;

import java.util.Arrays;
import java.util.List;
import org.lcdtrace.internal.protocols.Pin;

/** Draws a waveform in characters. Where several edges share a column, it shows a #. */
public final class WaveText {
    private static final int LABEL_WIDTH = 9;

    private final Waveform waveform;
    private final int width;

    public WaveText(Waveform waveform, int columns) {
        this.waveform = waveform;
        width = Math.max(20, columns - LABEL_WIDTH);
    }

    private int column(long time) {
        return (int) Math.round(waveform.share(time) * (width - 1));
    }

    public List<String> lanes() {
        return waveform.lanes().stream()
                .map(lane -> Style.left(Pin.names(lane), LABEL_WIDTH) + lane(lane))
                .toList();
    }

    private String lane(int lane) {
        char[] line = new char[width];
        boolean bus = Waveform.isBus(lane);
        int lastEdge = -1;
        boolean first = true;
        for (Waveform.Segment segment : waveform.segments(lane)) {
            int start = column(segment.from());
            int end = column(segment.to());
            int value = segment.value();
            Arrays.fill(line, start, end + 1, value == Waveform.UNKNOWN ? '?' : bus ? '=' : value == 1 ? '‾' : '_');
            String label = Waveform.label(lane, value);
            if (bus && end - start > label.length() + 1) {
                label.getChars(0, label.length(), line, (start + end - label.length()) / 2 + 1);
            }
            if (!first) {
                line[start] =
                        start == lastEdge ? '#' : bus || value == Waveform.UNKNOWN ? 'X' : value == 1 ? '/' : '\\';
                lastEdge = start;
            }
            first = false;
        }
        return new String(line);
    }

    /** A line that spans an interval, with a caption on whichever side has room. */
    public String marker(long from, long to, String caption) {
        int start = column(Math.min(from, to));
        int end = column(Math.max(from, to));
        String span = start == end ? "│" : "├" + "─".repeat(end - start - 1) + "┤";
        int indent = LABEL_WIDTH + start;
        return end + caption.length() < width || indent <= caption.length()
                ? " ".repeat(indent) + span + " " + caption
                : Style.right(caption + " ", indent) + span;
    }
}
