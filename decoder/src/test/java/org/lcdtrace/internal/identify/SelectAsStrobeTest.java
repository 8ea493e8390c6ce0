package org.lcdtrace.internal.identify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.report.Style;
import org.lcdtrace.internal.report.TextReport;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.Wires;

/** A T6963C whose /WR is tied low. */
class SelectAsStrobeTest {
    private static final List<String> PICTURE = Drivers.picture(240, 4, 1);

    private static Wires writes(long width) {
        ParallelHost host = ParallelHost.eightBits("WR", "CD");
        host.width = width;
        Drivers.drawT6963c(Drivers.startT6963c(host, 0, 30), PICTURE, 0, 30);
        return host.wires;
    }

    private static Wires withStrobeNamed(Wires wires, String name) {
        Map<String, String> names = new LinkedHashMap<>();
        wires.names().forEach(pin -> names.put(pin, pin.equals("WR") ? name : pin));
        return wires.renamed(names);
    }

    private static Result analyse(String select, boolean probed, long width, String options) {
        Wires wires = withStrobeNamed(writes(width), select);
        return Runs.analyse(
                (probed ? wires.add("WR", 0) : wires).vcd(), options.isEmpty() ? new String[0] : options.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "CE,    true,  '',                                false",
        "CE,    true,  module=t6963c-240x128,             false",
        "CE,    true,  tie=WR=0,                          false",
        "CE,    false, tie=WR=0,                          false",
        "CE,    false, tie=WR=0 module=t6963c-240x128,    false",
        "probe, false, tie=WR=0,                          false",
        "CE,    false, '',                                true",
        "CS,    false, '',                                true",
        "CE,    false, module=t6963c,                     true",
        "CE,    false, tie=FS=0 module=t6963c-240x128,    true"
    })
    void theSelectIsTheStrobe(String select, boolean probed, String options, boolean assumed) {
        Result sound = analyse(select, probed, 80, options);
        assertThat(sound.picture().dotRows().subList(0, PICTURE.size())).isEqualTo(PICTURE);
        assertThat(sound.setup().bus().strobe()).isEqualTo(Pin.CE);
        assertThat(Runs.faults(sound)).isEmpty();
        assertThat(sound.assumptions().contains(SelectAsStrobe.ASSUMPTION)).isEqualTo(assumed);

        Result tooShort = analyse(select, probed, 79, options);
        assertThat(Runs.faults(tooShort)).containsOnlyKeys("strobe-width");
        assertThat(String.join(" ", new TextReport(tooShort, Style.PLAIN).lines()))
                .contains(" on CE ");
    }

    @Test
    void dataLinesWithoutNamesAreFoundBesideAFlatWrite() {
        Wires wires = withStrobeNamed(writes(2000), "CE").add("WR", 0);
        Map<String, String> names = new LinkedHashMap<>();
        wires.names().forEach(pin -> names.put(pin, pin.startsWith("DB") ? "probe" + names.size() : pin));
        Result result = Runs.analyse(wires.renamed(names).vcd());
        assertThat(result.picture().dotRows().subList(0, PICTURE.size())).isEqualTo(PICTURE);
        assertThat(Runs.faults(result)).isEmpty();
    }

    @Test
    void withFewProbesTheTimingIsStillJudged() {
        Wires wires = withStrobeNamed(writes(79), "CE").only(pin -> pin.matches("CE|CD|DB0"));
        assertThat(Runs.faults(Runs.analyse(wires.vcd(), "module=t6963c-240x128")))
                .containsKey("strobe-width");
    }

    @Test
    void aWriteStrobeWithoutANameIsPreferredToTheSelect() {
        Wires wires = writes(2000).add("CE", 1);
        List<Long> edges = wires.changesOf("WR");
        for (int i = 0; i < edges.size(); i++) {
            wires.set(edges.get(i) + (i % 2 == 0 ? -100 : 100) * Wires.NS, "CE", i % 2);
        }
        Result result = Runs.analyse(withStrobeNamed(wires, "probe").vcd(), "module=t6963c-240x128");
        assertThat(result.setup().bus().strobe()).isEqualTo(Pin.WR);
    }

    @Test
    void aHostThatPollsNeedsItsWriteStrobeProbed() {
        ParallelHost host = ParallelHost.eightBits("WR", "CD");
        for (int i = 0; i < 20; i++) {
            host.command(0xA3).data(i).command(0xA3, 0xC0);
        }
        assertThatThrownBy(() -> Runs.analyse(withStrobeNamed(host.wires, "CE").vcd(), "module=t6963c-240x128"))
                .hasMessageContaining("no channel is named like WR");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tie=WR=1 module=t6963c-240x128", "tie=WR=0 module=ili9341-240x320"})
    void otherTiesOfTheStrobeAreRefused(String options) {
        assertThatThrownBy(() -> analyse("CE", false, 2000, options)).hasMessageContaining("cannot be tied");
    }
}
