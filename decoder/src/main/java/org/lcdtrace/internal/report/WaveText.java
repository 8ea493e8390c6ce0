package org.lcdtrace.internal.report;

import java.util.Arrays;
import java.util.List;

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
                .map(lane -> Style.left(waveform.pinout().names(lane), LABEL_WIDTH) + lane(lane))
                .toList();
    }

    private String lane(int lane) {
        char[] line = new char[width];
        boolean bus = Waveform.isBus(lane);
        int lastEdge = -1;
        boolean first = true;
        int before = 0;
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
                line[start] = start == lastEdge
                        ? '#'
                        : bus || value == Waveform.UNKNOWN || before == Waveform.UNKNOWN
                                ? 'X'
                                : value == 1 ? '/' : '\\';
                lastEdge = start;
            }
            first = false;
            before = value;
        }
        return new String(line);
    }

    /** A line that spans an interval, with a caption wherever there is room. An arrow marks an end that is out of view. */
    public String marker(long from, long to, String caption) {
        long first = Math.min(from, to);
        long last = Math.max(from, to);
        int start = column(first);
        int end = column(last);
        String left = first < waveform.from() ? "◀" : start == end ? "│" : "├";
        String right = last > waveform.to() ? "▶" : "┤";
        int inner = end - start - 1;
        String span = start == end ? left : left + "─".repeat(inner) + right;
        int indent = LABEL_WIDTH + start;
        if (end + caption.length() + 1 < width) {
            return " ".repeat(indent) + span + " " + caption;
        }
        if (indent > caption.length()) {
            return Style.right(caption + " ", indent) + span;
        }
        return " ".repeat(indent) + left + " " + caption + " " + "─".repeat(Math.max(0, inner - caption.length() - 2))
                + right;
    }
}
