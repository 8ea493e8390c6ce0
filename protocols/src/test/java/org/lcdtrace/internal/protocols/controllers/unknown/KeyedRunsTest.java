package org.lcdtrace.internal.protocols.controllers.unknown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyedRunsTest {
    @ParameterizedTest
    @CsvSource({
        "true, STEPPING_HEADERS, B0 d1*16 B1 d2*16 B2 d3*16, 1 2 3",
        "true, STEPPING_HEADERS, B2 d3*16 B0 d1*16 B1 d2*16, 1 2 3",
        "true, STEPPING_HEADERS, B4 d3*16 B0 d1*16 B2 d2*16, 3 1 2",
        "true, STEPPING_HEADERS, AE A1 B0 d1*16 B1 d2*16 B2 d3*16, 1 2 3",
        "true, NONE, 40 d1*16 40 d1*16, 1",
        "true, NONE, 1 2 3 4 5 d1*16 11 22 33 44 55 d2*16, 1 2",
        "true, LONG_RUN, 10 d0*256 13 d7*255 d1, 1",
        "false, STEPPING_HEADERS, 80 d2 d6*14 80 d1 d5*14 C0 d4 d8*14 C0 d3 d7*14, 5 6 7 8"
    })
    void runsAreOrderedByAGaplessAddressOrElseAsSent(
            boolean hasClasses, Plan.Evidence evidence, String script, String lastBytes) {
        Writes writes = Samples.writes(script, hasClasses);
        Plan plan = KeyedRuns.plans(writes, hasClasses).get(0);
        byte[] frame = writes.mostTellingFrame(plan.placer().copy());
        assertThat(plan.evidence()).isEqualTo(evidence);
        assertThat(IntStream.rangeClosed(1, frame.length / plan.runLength())
                        .mapToObj(run -> Byte.toString(frame[run * plan.runLength() - 1])))
                .containsExactly(lastBytes.split(" "));
    }

    @Test
    void theTwoLengthsThatCarryMostGetAPlan() {
        Writes writes = Samples.writes("1 d0*30 2 d0*20 3 d0*20 4 d0*50", true);
        assertThat(KeyedRuns.plans(writes, true)).extracting(Plan::runLength).containsExactly(50, 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"B0 d1*15 B1 d2*15", "d1*300", "3B r12*300"})
    void parametersReadsAndDataWithoutACommandGetNone(String script) {
        assertThat(KeyedRuns.plans(Samples.writes(script, true), true)).isEmpty();
    }
}
