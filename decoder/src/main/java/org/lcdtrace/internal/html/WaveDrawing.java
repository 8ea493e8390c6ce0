package org.lcdtrace.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lcdtrace.internal.protocols.diagnosis.Occurrence;
import org.lcdtrace.internal.report.Waveform;
import org.lcdtrace.internal.traces.time.Times;

/** A waveform as SVG geometry, for the template. */
final class WaveDrawing {
    private static final int LEFT = 76;
    private static final int WIDTH = 560;
    private static final int LANE = 24;
    private static final int SWING = 14;
    private static final int ROOM_FOR_LABEL = 22;

    private WaveDrawing() {}

    static Map<String, Object> of(Waveform waveform, Occurrence occurrence) {
        List<Map<String, Object>> lanes = new ArrayList<>();
        List<Map<String, Object>> labels = new ArrayList<>();
        int top = LANE;
        for (int lane : waveform.lanes()) {
            StringBuilder path = new StringBuilder();
            for (Waveform.Segment segment : waveform.segments(lane)) {
                int from = x(waveform, segment.from());
                int to = x(waveform, segment.to());
                if (Waveform.isBus(lane) || segment.value() == Waveform.UNKNOWN) {
                    path.append("M" + from + " " + top + "H" + to + "v" + SWING + "H" + from + "Z");
                    if (to - from >= ROOM_FOR_LABEL) {
                        labels.add(Map.of(
                                "x",
                                (from + to) / 2,
                                "y",
                                top + SWING - 3,
                                "text",
                                Waveform.label(lane, segment.value())));
                    }
                } else {
                    if (to - from == WIDTH) { // a flat line does not show which level it is
                        labels.add(Map.of("x", LEFT - 8, "y", top + SWING - 2, "text", segment.value()));
                    }
                    boolean joined = !path.isEmpty() && path.charAt(path.length() - 1) != 'Z';
                    path.append(
                            (joined ? "L" : "M") + from + " " + (segment.value() == 1 ? top : top + SWING) + "H" + to);
                }
            }
            lanes.add(Map.of(
                    "name",
                    waveform.pinout().names(lane),
                    "y",
                    top + SWING - 2,
                    "path",
                    path,
                    "culprit",
                    (lane & occurrence.pins()) != 0));
            top += LANE;
        }
        int from = x(waveform, Math.min(occurrence.from(), occurrence.to()));
        int to = x(waveform, occurrence.time());
        return Map.of(
                "height",
                top,
                "lanes",
                lanes,
                "labels",
                labels,
                "markX",
                from,
                "markWidth",
                Math.max(1, to - from),
                "markHeight",
                top - LANE + 4,
                "captionX",
                (from + to) / 2,
                "caption",
                occurrence.limit() == null ? Times.duration((double) occurrence.measured()) : occurrence.detail());
    }

    private static int x(Waveform waveform, long time) {
        return LEFT + (int) Math.round(waveform.share(time) * WIDTH);
    }
}
