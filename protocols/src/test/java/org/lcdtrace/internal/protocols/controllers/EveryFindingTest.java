package org.lcdtrace.internal.protocols.controllers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.FindingResult;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.synth.ColourDriver;

/** Every rule in the catalogue is raised by a {@link Bench} script here, or by a test that is named here. */
class EveryFindingTest {
    private static final String SCRIPTED = "scripted-findings.csv";
    private static final String ELSEWHERE = "findings-elsewhere.csv";
    private static final int[] PHOTO = ColourDriver.photo(40, 60);

    /** Words that stand for a sound init, a window or a picture. */
    private static final Map<String, String> SHORTHANDS = Map.of(
            "TEXT", "38 0C 01 06",
            "AREAS", "d00 d10 40 d1E d00 41 d00 d00 42 d1E d00 43 80",
            "OLED", "AE D5 80 A8 3F 8D 14 DA 12 A1 C8 AF",
            "TFT", "RST 11 3A d55 36 dC0 29",
            "40X60", "2A d00*3 d27 2B d00*3 d3B",
            "RAMP", IntStream.range(0, 128).mapToObj("d%02X"::formatted).collect(joining(" ")),
            "PHOTO", pixels(IntStream.of(PHOTO)),
            "SWAPPED", pixels(IntStream.of(PHOTO).map(word -> Character.reverseBytes((char) word))));

    @Test
    void everyRuleHasACaseAndEveryCaseARule() throws IOException {
        List<String> rules =
                Findings.all().stream().map(Finding::name).distinct().toList();
        List<String> cases = new ArrayList<>(namesIn(SCRIPTED));
        cases.addAll(namesIn(ELSEWHERE));
        assertThat(rules.stream().filter(rule -> !cases.contains(rule)))
                .as("rules with no row in %s or %s", SCRIPTED, ELSEWHERE)
                .isEmpty();
        assertThat(cases.stream().filter(name -> !rules.contains(name)))
                .as("rows for rules that the catalogue lacks")
                .isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = SCRIPTED, delimiter = '|')
    void theFaultRaisesItAndTheFixDoesNot(
            String rule,
            String module,
            @Nullable String setting,
            @Nullable Symptom complaint,
            String faulty,
            @Nullable String corrected) {
        Setup setup = setup(module, setting);
        assertThat(raised(setup, faulty, complaint)).as("%s, faulty", rule).contains(rule);
        if (corrected == null) {
            assertThat(complaint).as("%s needs a corrected script", rule).isNotNull();
        } else {
            assertThat(raised(setup, corrected, complaint))
                    .as("%s, corrected", rule)
                    .doesNotContain(rule);
        }
        if (complaint != null) {
            assertThat(raised(setup, faulty, null))
                    .as("%s, with no complaint", rule)
                    .doesNotContain(rule);
        }
    }

    /** The other module's tests are not on the class path, so their source is read. */
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = ELSEWHERE, delimiter = '|')
    void theTestThatIsPointedAtNamesTheRule(String rule, String module, String test) throws IOException {
        Path source = Path.of("..", module, "src/test/java/org/lcdtrace/internal", test.replace('.', '/') + ".java");
        assertThat(source).isRegularFile();
        Pattern wholeName = Pattern.compile("(?<![\\w-])" + Pattern.quote(rule) + "(?![\\w-])");
        assertThat(Files.readAllLines(source).stream()
                        .filter(line -> !line.strip().matches("(//|/?\\*).*"))
                        .filter(wholeName.asPredicate()))
                .as("lines of code in %s that name %s", test, rule)
                .isNotEmpty();
    }

    private static List<String> namesIn(String table) throws IOException {
        return Resources.readLines(Resources.getResource(EveryFindingTest.class, table), UTF_8).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.substring(0, line.indexOf('|')).strip())
                .toList();
    }

    /** The setting is probed=PIN, tie=PIN for a pin that is tied high, or a module option as name=value. */
    private static Setup setup(String module, @Nullable String setting) {
        Panel panel = Catalogue.panel(module);
        Setup plain = new Setup(panel, panel.family().buses().get(0), 0, 0, 0, Map.of());
        if (setting == null) {
            return plain;
        }
        String[] sides = setting.split("=", 2);
        return switch (sides[0]) {
            case "probed" -> plain.withProbed(Pin.valueOf(sides[1]).mask());
            case "tie" -> plain.withTie(Pin.valueOf(sides[1]), true);
            default -> new Setup(panel, plain.bus(), 0, 0, 0, Map.of(sides[0], sides[1]));
        };
    }

    /** Reports go to the product's own log, so that it is the product that holds a hint back. */
    private static List<String> raised(Setup setup, String script, @Nullable Symptom complaint) {
        Traffic traffic = Bench.parse(Splitter.on(' ')
                .splitToStream(script)
                .map(word -> SHORTHANDS.getOrDefault(word, word))
                .collect(joining(" ")));
        FaultLog log = new FaultLog(setup.pinout(), Map.of(), null);
        log.complain(complaint);
        Controller emulator = setup.family().create(setup, count -> traffic);
        Instruction instruction = new Instruction();
        for (int i = 0; i < traffic.size(); i++) {
            instruction.number = i + 1;
            emulator.execute(traffic.get(i, instruction), log);
            log.executed(instruction);
        }
        emulator.finish(log);
        return log.findings().stream().map(FindingResult::name).toList();
    }

    private static String pixels(IntStream words) {
        return words.mapToObj(word -> "d%02X d%02X".formatted(word >> 8, word & 0xFF))
                .collect(joining(" "));
    }
}
