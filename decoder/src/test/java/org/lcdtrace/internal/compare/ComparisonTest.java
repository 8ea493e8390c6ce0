package org.lcdtrace.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.settings.Setting;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.synth.ControlByteHost;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.I2cHost;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.synth.Wires;
import org.lcdtrace.internal.timing.Outcome;
import org.lcdtrace.internal.timing.Rule;
import org.lcdtrace.internal.traces.formats.Captures;

class ComparisonTest {
    private static final String LCD = "module=hd44780-16x2";

    @TempDir
    Path folder;

    private static ParallelHost started() {
        return Drivers.startHd44780(ParallelHost.eightBits("E", "RS", "RW"));
    }

    private static Comparison compare(String good, String bad, String... options) {
        try (Session one = Runs.open(good, options);
                Session other = Runs.open(bad, options)) {
            return new Comparison(one, other);
        }
    }

    private static Comparison compare(Host good, Host bad) {
        return compare(good.wires.vcd(), bad.wires.vcd(), LCD);
    }

    private static List<String> described(List<Item> items) {
        return items.stream().map(item -> item.hex(0, 8)).toList();
    }

    @Test
    void oneFirmwareAgreesAcrossBusesFormatsAndRates() {
        List<String> captures = List.of(
                Drivers.kiln(ParallelHost.fourBits("E", "RS")).wires.vcd(),
                Drivers.kiln(ParallelHost.eightBits("E", "RS")).wires.csv(24e6, 0.3),
                Drivers.kiln(new I2cHost()).wires.csv(8e6, 0));
        for (String good : captures) {
            for (String bad : captures) {
                assertThat(compare(good, bad).agrees()).isTrue();
            }
        }
    }

    @Test
    void probesThatAreCrossedInBothCapturesAreNoDifference() throws IOException {
        Path crossed = Files.writeString(
                folder.resolve("crossed.vcd"),
                Drivers.kiln(ParallelHost.fourBits("E", "RS"))
                        .wires
                        .vcd()
                        .replace(" E $end", " was $end")
                        .replace(" RS $end", " E $end")
                        .replace(" was $end", " RS $end"));
        assertThat(Runs.cli("check", crossed).out()).contains("miswired");
        assertThat(Runs.cli("diff", crossed, crossed).status()).isZero();
    }

    @Test
    void theBadCaptureIsReadWithTheVariantThatTheGoodOneShows() {
        Path sample = Runs.sample("hd44780-16x2-kiln.vcd");
        Settings european = Settings.NONE.with(Setting.parse("rom"), "a02");
        try (Session good = Session.open(Captures.open(sample, european.readOptions()), european);
                Session bad = good.openAlike(Captures.open(sample, european.readOptions()), Settings.NONE)) {
            assertThat(bad.setup().options()).containsEntry("rom", "a02");
        }
    }

    @Test
    void pollsAndRepeatedFramesArePassedOver() {
        Host once = started().command(0x80).text("Top").command(0xC0).text("Bottom");
        Host often = started();
        for (int frame = 0; frame < 5; frame++) {
            often.command(0x80)
                    .status(0x00)
                    .text("T")
                    .status(0x01)
                    .text("op")
                    .command(0xC0)
                    .text("Bottom");
        }
        assertThat(compare(once, often).agrees()).isTrue();
        often.command(0x80).text("Top").command(0xC0).text("Bot");
        assertThat(compare(once, often).agrees()).isTrue();
        assertThat(compare(often, once).agrees()).isTrue();
        assertThat(compare(once, often.text("tle")).sameInstructions()).isFalse();
    }

    @Test
    void aRepeatThatChangesTheScreenIsADifference() {
        Comparison comparison =
                compare(started().text("Hi").command(0x08), started().text("Hi").command(0x08, 0x0C));
        assertThat(comparison.differences())
                .singleElement()
                .satisfies(difference -> assertThat(described(difference.bad())).containsExactly("0C"));
        assertThat(comparison.sameScreen()).isFalse();
    }

    @Test
    void aMissingCommandAndAWrongParameterAreEachOneDifference() {
        Host good = new ControlByteHost()
                .command(0xD5, 0x80, 0x8D, 0x14, 0xA8, 0x1F, 0xDA, 0x02, 0xA1, 0x81, 0x8F, 0xAF, 0xB0, 0x00, 0x10)
                .data(1, 2);
        Host bad = new SpiHost("SCLK", "MOSI", "DC")
                .command(0xD5, 0x80, 0xA8, 0x1F, 0xDA, 0x02, 0xA1, 0x81, 0x00, 0xAF, 0xB0, 0x00, 0x10)
                .data(1, 2);
        Comparison comparison = compare(good.wires.vcd(), bad.wires.vcd(), "module=ssd1306-128x32");
        assertThat(comparison.differences())
                .extracting(one -> described(one.good()) + " " + described(one.bad()))
                .containsExactly("[8D 14] []", "[81 8F] [81 00]");
        assertThat(comparison.breaches())
                .extracting(Comparison.Breach::rule, Comparison.Breach::inGood)
                .containsExactly(tuple("display-off", false));
    }

    @Test
    void aShortWaitLeadsTheWaitsAndTheSlacks() {
        Comparison comparison = compare(
                started().command(0x01).pause(3 * Wires.MS).text("Hi"),
                started().command(0x01).text("Hi"));
        assertThat(comparison.sameInstructions()).isTrue();
        assertThat(comparison.waits()).singleElement().satisfies(wait -> {
            assertThat(wait.after().title()).isEqualTo("Clear display");
            assertThat(wait.good() - wait.bad()).isEqualTo(3 * Wires.MS);
        });
        assertThat(comparison.slacks()).extracting(slack -> slack.bad().rule()).containsExactly(Rule.BUSY);
        assertThat(comparison.breaches()).extracting(Comparison.Breach::rule).containsExactly("busy");
    }

    @Test
    void aRuleThatOneCaptureIsTooCoarseToFailIsNoDifference() {
        ParallelHost host = ParallelHost.fourBits("E", "RS");
        host.width = 440;
        Wires wires = Drivers.kiln(host).wires;
        Comparison comparison = compare(wires.vcd(), wires.csv(8e6, 0), LCD);
        assertThat(comparison.good().verdict()).isEqualTo(Outcome.FAIL);
        assertThat(comparison.bad().verdict()).isEqualTo(Outcome.INCONCLUSIVE);
        assertThat(comparison.agrees()).isTrue();
    }

    @Test
    void anyStretchThatIsRepeatedAtOnceIsFolded() {
        Random random = new Random(4);
        for (int length = 1; length < 200; length += 7) {
            List<Long> frame = random.longs(length).boxed().toList();
            FoldedItems folded = new FoldedItems();
            Stream.of(List.of(1L), frame, frame, frame, List.of(2L))
                    .flatMap(List::stream)
                    .forEach(key -> {
                        Item item = new Item(new Instruction());
                        item.key = key;
                        folded.add(item);
                    });
            assertThat(folded.items.subList(1, folded.items.size() - 1))
                    .extracting(item -> item.key)
                    .isEqualTo(frame);
        }
    }

    @Test
    void theCommandShowsWhereLongRunsPartAndExitsWithOne() throws IOException {
        Path good = Files.writeString(
                folder.resolve("good.vcd"),
                started().text("Kiln at 840 <C>").wires.vcd());
        Path bad = Files.writeString(
                folder.resolve("bad.vcd"),
                started().text("Kiln at 841 <C>").wires.inverted("RW").vcd());
        Runs.Run text = Runs.cli("diff", good, bad, "--bad", "tie=RW=0");
        assertThat(text.status()).isEqualTo(1);
        assertThat(text.out())
                .contains(
                        "from byte 10: \"40 <C>\"",
                        "from byte 10: \"41 <C>\"",
                        "│Kiln at 840 <C> │   │Kiln at 841 <C> │",
                        "DIFFERENT");
        assertThat(Runs.cli("diff", good, bad, "--bad=tie=RW=0", "--format=json")
                        .out())
                .contains("\"same\" : false", "\"same_rules\" : true", "\"instruction_number\"");
        assertThat(Runs.cli("diff", good, good).status()).isZero();
        assertThat(Runs.cli("diff", good, good, "-o", good).status()).isEqualTo(2);
        assertThat(Runs.cli("diff", good, good, "--bad", "pins").err()).contains("NAME=VALUE");
    }

    @Test
    void theThreeStepsOfAResetAreNoRepeat() {
        Host three = ParallelHost.eightBits("E", "RS", "RW")
                .command(0x30, 0x30, 0x30, 0x0C, 0x80)
                .text("Hi");
        Host one = ParallelHost.eightBits("E", "RS", "RW")
                .command(0x30, 0x0C, 0x80)
                .text("Hi");
        assertThat(compare(three, one).differences())
                .extracting(found -> described(found.good()) + " " + described(found.bad()))
                .containsExactly("[30, 30] []");
    }
}
