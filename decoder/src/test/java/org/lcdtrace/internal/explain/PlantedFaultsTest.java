package org.lcdtrace.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.Scenes;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.report.CauseText;
import org.lcdtrace.internal.synth.ControlByteHost;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.synth.Wires;
import org.lcdtrace.internal.traces.InputException;

/** Plants random faults in healthy traffic of every family, and counts how often the cause is of the planted kind. */
class PlantedFaultsTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 1);
    private static final List<String> STROBES = List.of("E", "WR", "SCLK", "SCL");

    private enum Score {
        NAMED,
        SILENT,
        MISNAMED
    }

    private record Display(String module, Wires wires) {
        String strobe() {
            return STROBES.stream().filter(wires::has).findFirst().orElseThrow();
        }
    }

    /** A cause is right if its topic is one of these, and it names one of the pins if it names any. */
    private record Planted(String title, Wires wires, List<String> pins, Set<Finding.Topic> topics) {}

    private static List<Display> displays(long seed) {
        List<Display> all = new ArrayList<>();
        Scenes.all(seed).stream()
                .filter(scene -> !scene.module().equals("ks0108-192x64"))
                .forEach(scene -> all.add(new Display(scene.module(), scene.wires())));
        List<String> picture = Drivers.picture(128, 32, seed);
        all.add(new Display("ssd1306-128x32", Drivers.drawPages(Drivers.startSsd1306(spi()), picture, 0).wires));
        all.add(new Display(
                "ssd1306-128x32", Drivers.drawPages(Drivers.startSsd1306(new ControlByteHost()), picture, 0).wires));
        all.add(new Display(
                "st7565-128x32",
                Drivers.drawPages(
                                spi().command(0xE2, 0xA2, 0xA0, 0xC8, 0x40, 0x2F, 0x25, 0x81, 0x20, 0xA4, 0xA6, 0xAF),
                                picture,
                                0)
                        .wires));
        Host nokia = spi().command(0x21, 0xBF, 0x04, 0x14, 0x20, 0x0C);
        Random bytes = new Random(seed);
        IntStream.range(0, 6)
                .forEach(bank -> nokia.command(0x40 + bank, 0x80)
                        .data(bytes.ints(84, 0, 256).toArray()));
        all.add(new Display("pcd8544-84x48", nokia.wires));
        Host tft = Drivers.startSt7789(spi());
        IntStream.range(0, 8).forEach(box -> Drivers.fill(tft, 20 * box, 10 * box, 8, 6, bytes.nextInt(0x10000)));
        all.add(new Display("st7789-240x320", tft.wires));
        return all;
    }

    private static Host spi() {
        return new SpiHost("SCLK", "MOSI", "DC", "CS");
    }

    private static List<Planted> faults(Display display, Random random) {
        Wires wires = display.wires;
        List<String> pins = new ArrayList<>(wires.names());
        Collections.shuffle(pins, random);
        String one = pins.get(0);
        String other = pins.get(1);
        String third = pins.get(random.nextInt(pins.size()));
        Set<Finding.Topic> wiring = Set.of(Finding.Topic.WIRING);
        int level = random.nextInt(2);
        List<Long> edges = wires.changesOf(display.strobe());
        int pulse = 2 * (edges.size() / 4 + random.nextInt(edges.size() / 8));
        return List.of(
                new Planted("stuck " + other + "=" + level, wires.held(other, level), List.of(other), wiring),
                new Planted("inverted " + third, wires.inverted(third), List.of(third), wiring),
                new Planted("crossed " + one + " " + other, wires.crossed(one, other), List.of(one, other), wiring),
                new Planted(
                        "lost strobe " + pulse,
                        wires.without(display.strobe(), edges.get(pulse), edges.get(pulse + 1)),
                        List.of(),
                        Set.of(
                                Finding.Topic.FRAMING,
                                Finding.Topic.SEQUENCE,
                                Finding.Topic.CONTENT,
                                Finding.Topic.CAPTURE)));
    }

    private static Score score(Planted fault, Result result) {
        Cause cause = result.cause().orElse(null);
        if (cause == null || !cause.isHarmful()) {
            return Score.SILENT;
        }
        FindingResult found = cause.finding();
        if (found == null || !fault.topics.contains(found.finding().topic())) {
            return Score.MISNAMED;
        }
        String said = found.listed().get(0).detail().replace("/", "");
        boolean blamesOthers = !fault.pins.isEmpty()
                && found.listed().get(0).pins() != 0
                && fault.pins.stream().flatMap(PlantedFaultsTest::aliases).noneMatch(said::contains);
        return blamesOthers ? Score.MISNAMED : Score.NAMED;
    }

    /** A report calls a pin what the chip's sheet does. */
    private static Stream<String> aliases(String pin) {
        return switch (pin) {
            case "RS", "CD", "DC" -> Stream.of("RS", "CD", "DC", "DI", "A0");
            case "MOSI", "SID" -> Stream.of("MOSI", "SID", "SDIN", "SI", "SDA");
            case "SCLK" -> Stream.of("SCL");
            case "CS" -> Stream.of("CS", "SCE");
            default -> Stream.of(pin, pin.replace("DB", "D"));
        };
    }

    @Test
    void mostFaultsThatHarmThePictureAreNamedAndFewMisnamed() throws IOException {
        Multiset<Score> scores = EnumMultiset.create(Score.class);
        List<String> missed = new ArrayList<>();
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            for (Display display : displays(seed)) {
                Result healthy = Runs.analyse(display.wires.vcd(), "module=" + display.module);
                assertThat(healthy.cause().filter(Cause::isHarmful))
                        .as(display.module)
                        .isEmpty();
                for (Planted fault : faults(display, random)) {
                    Score score = Score.SILENT;
                    String said;
                    try {
                        Result result = Runs.analyse(fault.wires.vcd(), "module=" + display.module);
                        if (result.picture().looksLike(healthy.picture())
                                && result.cause().filter(Cause::isHarmful).isEmpty()) {
                            continue;
                        }
                        score = score(fault, result);
                        said = result.cause()
                                .map(cause -> cause.name() + ": "
                                        + CauseText.of(result, cause).what())
                                .orElse("");
                    } catch (InputException refusal) {
                        said = refusal.getMessage();
                    }
                    scores.add(score);
                    if (score != Score.NAMED) {
                        missed.add(score + " " + display.module + " "
                                + display.wires.names().size() + " pins, " + fault.title + ": " + said);
                    }
                }
            }
        }
        String account = scores + "\n" + String.join("\n", missed);
        Files.writeString(Files.createDirectories(Path.of("target")).resolve("planted-faults.txt"), account);
        assertThat(scores.count(Score.NAMED)).as(account).isGreaterThanOrEqualTo(scores.size() * 3 / 4);
        assertThat(scores.count(Score.MISNAMED)).as(account).isLessThanOrEqualTo(scores.size() / 10);
    }
}
