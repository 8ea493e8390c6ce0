package org.lcdtrace.internal.protocols.emulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DrawingLogTest {
    private static final Operation WRITE = Operation.fixed("Write", Operation.Role.WRITE, "");

    /** A write is its address and its value, as in 12=FF, with ? for an unknown address. Any other word is a command. */
    private static DrawingLog log(String script) {
        DrawingLog log = new DrawingLog();
        Instruction reused = new Instruction();
        for (String word : script.split(" ")) {
            String[] parts = word.split("=");
            reused.operation = parts.length == 2 ? WRITE : CommonOperation.UNDEFINED;
            reused.address = parts.length == 2 && !parts[0].equals("?") ? Integer.parseInt(parts[0]) : Instruction.NONE;
            reused.value = parts.length == 2 ? Integer.parseInt(parts[1], 16) : 0;
            log.add(reused);
        }
        return log;
    }

    @Test
    void aCommandEndsARunAndTheLastMayBeCutOff() {
        DrawingLog log = log("c 0=01 1=02 2=01 3=02 c c ?=00 c 7=00 8=00");
        assertThat(log.runs()).extracting(DrawingLog.Run::length).containsExactly(4, 1, 2);
        assertThat(log.endedRuns()).hasSize(2);
        assertThat(log.runs().get(0).isVaried(1)).isTrue();
        assertThat(log.runs().get(0).isVaried(2)).isFalse();
    }

    @Test
    void onlyPlacedWritesMakeTheExtent() {
        PlacedWrites writes = log("?=FF c 12=00 13=01 c 34=00").writes(10);
        assertThat(writes.extent()).isEqualTo(new Box(2, 0, 3, 4));
        assertThat(writes.lit().extent()).isEqualTo(new Box(3, 0, 1, 2));
        assertThat(writes.startOver()).isFalse();
        assertThat(log("12=00 13=01 c 12=00").writes(10).startOver()).isTrue();
    }
}
