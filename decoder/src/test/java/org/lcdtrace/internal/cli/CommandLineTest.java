package org.lcdtrace.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.Wires;
import org.w3c.dom.Document;

class CommandLineTest {
    private static final Path KILN = Runs.sample("hd44780-16x2-kiln.vcd");
    private static final Path FAULTY = Runs.sample("hd44780-16x2-short-setup.csv");
    private static final Path GRAPHIC = Runs.sample("ks0108-128x64-u8g2.vcd.gz");

    @TempDir
    Path folder;

    /** Every value by its JSON pointer. */
    private static Map<String, String> json(String text) throws IOException {
        Map<String, String> values = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            while (parser.nextToken() != null) {
                if (parser.currentToken().isScalarValue()) {
                    values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        }
        return values;
    }

    @Test
    void jsonHasTheFieldsOfSchemaOne() throws IOException {
        assertThat(json(Runs.cli("check", FAULTY, "--format", "json").out()))
                .containsAllEntriesOf(Map.of(
                        "/schema",
                        "1",
                        "/module",
                        "hd44780-16x2",
                        "/bus",
                        "parallel-4",
                        "/timing_table",
                        "hd44780-zx",
                        "/resolution_ns",
                        "41.667",
                        "/verdict",
                        "fail"))
                .containsAllEntriesOf(Map.of(
                        "/timing/0/rule",
                        "address-setup",
                        "/timing/0/symbol",
                        "Tas",
                        "/timing/0/limit_ns",
                        "140",
                        "/timing/0/severity",
                        "error",
                        "/timing/0/fail",
                        "3",
                        "/timing/0/worst_ns",
                        "41",
                        "/timing/0/occurrences/0/instruction_number",
                        "10",
                        "/timing/0/occurrences_omitted",
                        "0"));
    }

    @Test
    void countsAreCompleteListsAreCappedAndTheTextStaysOneScreen() throws IOException {
        ParallelHost host = Drivers.startHd44780(ParallelHost.eightBits("E", "RS"));
        host.width = 300;
        host.gap = 10 * Wires.US;
        Path capture = Files.writeString(
                folder.resolve("=bad.vcd"), host.text("a".repeat(500)).wires.vcd());
        assertThat(json(Runs.cli("check", capture, "--format", "json").out()))
                .containsEntry("/timing/1/fail", "500")
                .containsEntry("/timing/1/occurrences_omitted", "480");
        assertThat(Runs.cli("check", capture, "--format", "csv").lines()).hasSize(1 + 500 + 499);
        assertThat(Runs.cli("check", capture).lines()).hasSizeLessThan(24);
        assertThat(Runs.cli("check", capture, "--all").lines()).hasSizeLessThan(42);
    }

    @Test
    void anUnreadableCaptureDoesNotStopTheOthers() throws Exception {
        Path odd = Files.writeString(folder.resolve("<a&b>.csv"), "");
        Runs.Run text = Runs.cli("check", KILN, odd, FAULTY);
        assertThat(text.status()).isEqualTo(2);
        assertThat(text.out()).containsPattern("Summary of 3 captures\\RPASS .*\\RUNREADABLE .*\\RFAIL ");
        assertThat(json(Runs.cli("check", KILN, odd, FAULTY, "--format", "json").out()))
                .containsEntry("/summary/unreadable", "1")
                .containsEntry("/captures/2/verdict", "fail");
        byte[] junit =
                Runs.cli("check", KILN, odd, FAULTY, "--format", "junit").out().getBytes(UTF_8);
        Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(junit));
        assertThat(Stream.of("testsuite", "failure", "error")
                        .map(tag -> xml.getElementsByTagName(tag).getLength()))
                .containsExactly(3, 1, 1);
    }

    @Test
    void noDotCutsAJunitClassName() throws IOException {
        Path capture = Files.copy(KILN, folder.resolve("boot.v1.2.vcd"));
        Path missing = folder.resolve("gone.csv");
        assertThat(Runs.cli("check", capture, missing, "--format", "junit").out())
                .contains(
                        "<testsuite name=\"" + capture + "\"",
                        "boot_v1_2_vcd\" name=\"traffic",
                        "gone_csv\" name=\"read")
                .doesNotContainPattern("classname=\"[^\"]*\\.");
    }

    @Test
    void strictCountsWhatIsInconclusiveAndTheReportSaysWhatWouldDecide() {
        Runs.Run run = Runs.cli("check", FAULTY, "--timing", "hd44780u-5v", "--all");
        assertThat(run.out()).contains("UNKNOWN", "would decide: address-setup 1 GHz");
        assertThat(run.status()).isZero();
        assertThat(Runs.cli("check", FAULTY, "--timing", "hd44780u-5v", "--strict")
                        .status())
                .isEqualTo(1);
        assertThat(Runs.cli("check", KILN, "--strict").status()).isZero();
    }

    @Test
    void colourIsForTerminalsThatWantIt() {
        assertThat(Runs.cliWith("", "o", Map.of(), "check", FAULTY).out()).contains("\u001B[1;31mFAIL");
        assertThat(Runs.cliWith("", "o", Map.of("NO_COLOR", "1"), "check", FAULTY)
                        .out())
                .doesNotContain("\u001B");
        assertThat(Runs.cli("check", FAULTY).out()).doesNotContain("\u001B");
    }

    @Test
    void textFromACaptureStaysText() throws IOException {
        String hostile = Files.readString(KILN).replace(" RS ", " \u009B2J\u202Ex ");
        assertThat(Runs.cliWith(hostile, "", Map.of(), "info", "-").out())
                .contains("\uFFFD2J\uFFFDx")
                .doesNotContain("\u009B");
        String formula = Drivers.startHd44780(ParallelHost.fourBits("E", "RS"))
                .text("=")
                .wires
                .vcd();
        assertThat(Runs.cliWith(formula, "", Map.of(), "decode", "-", "--format", "csv")
                        .out())
                .endsWith(",'=\n");
    }

    @Test
    void anEditedTableIsUsed() throws IOException {
        Path table = folder.resolve("mine.csv");
        Runs.cli("modules", "--table", "hd44780-16x2", "-o", table);
        Files.writeString(
                table,
                Files.readString(table)
                        .replace("Tas,140,ns,error", "Tas,140,ns,warning")
                        .replace(',', ';'),
                UTF_16LE);
        assertThat(Runs.cli("check", FAULTY, "--timing", table).status()).isZero();
        assertThat(Runs.cli("check", GRAPHIC, "--timing", table).err()).contains("a timing table for the 'hd44780'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"txt", "dots", "pbm", "png"})
    void aSavedScreenIsMetByItselfAndNotByAnother(String extension) {
        for (Path capture : List.of(KILN, GRAPHIC)) {
            Path last = folder.resolve("last." + extension);
            Path early = folder.resolve("early." + extension);
            Runs.cli("screen", capture, "-o", last, "--scale", "3");
            Runs.cli("screen", capture, "-o", early, "--at", capture.equals(KILN) ? "300ms" : "102.794ms");
            assertThat(Runs.cli("check", capture, "--expect", last).status()).isZero();
            Runs.Run run = Runs.cli("check", capture, "--expect", early);
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.out())
                    .contains("screen-mismatch")
                    .containsPattern("expected \\|Kiln 825|\\+ is on but should be off");
        }
    }

    @Test
    void anExpectedScreenThatTheCaptureDoesNotShowIsInconclusive() throws IOException {
        Path expected = Files.writeString(folder.resolve("want.txt"), "\uFEFFok\r\n");
        String capture =
                ParallelHost.eightBits("E", "RS").command(0x80).text("ok").wires.vcd();
        assertThat(Runs.cliWith(capture, "", Map.of(), "check", "-", "--module", "hd44780-8x1", "--expect", expected)
                        .out())
                .contains("screen-unproven", "UNKNOWN");
    }

    @Test
    void decodeFoldsRunsAndHonoursItsRange() throws IOException {
        assertThat(Runs.cli("decode", KILN).out()).contains("Write data ×11").contains("DDRAM 0x40…: \"Ramp 3 of 5\"");
        assertThat(Runs.cli("decode", KILN, "--raw", "--from", "200ms", "--to", "400ms")
                        .lines())
                .hasSize(5)
                .last()
                .asString()
                .matches(" +35 +\\d+\\.\\d{6}ms +1 +35 +Write data +DDRAM 0x07 '5'");
        assertThat(json(Runs.cli("decode", KILN, "--format", "jsonl").lines().get(9)))
                .containsAllEntriesOf(Map.of("/number", "10", "/byte", "75", "/character", "K", "/kind", "write"));
    }

    @Test
    void framesComeAsLinesFilesOrAnAnimationInTheCapturesTime() throws IOException {
        assertThat(Runs.cli("screen", KILN, "--frames", "--format", "text").lines())
                .extracting(line -> line.substring(line.indexOf('\t') + 6, line.indexOf('ﾟ')))
                .containsExactly("840", "825", "833", "840");
        Runs.cli("screen", KILN, "--frames", "-o", folder.resolve("f.pbm"));
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("f-0001.pbm", "f-0002.pbm", "f-0003.pbm", "f-0004.pbm");
        Runs.cli("screen", KILN, "-o", folder.resolve("a.gif"));
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in =
                ImageIO.createImageInputStream(folder.resolve("a.gif").toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(4);
            IIOMetadataNode tree =
                    (IIOMetadataNode) reader.getImageMetadata(1).getAsTree("javax_imageio_gif_image_1.0");
            assertThat(((IIOMetadataNode) tree.getElementsByTagName("GraphicControlExtension")
                                    .item(0))
                            .getAttribute("delayTime"))
                    .isEqualTo("25");
        }
    }

    @Test
    void aFrameAlsoEndsWhereTheDrawingStartsOver() {
        Host host = Drivers.startHd44780(ParallelHost.eightBits("E", "RS"))
                .text("count 0001")
                .command(0x80)
                .text("count 0002")
                .command(0x01)
                .pause(2 * Wires.MS)
                .text("done");
        assertThat(Runs.cliWith(host.wires.vcd(), "", Map.of(), "screen", "-", "--frames", "--format", "text")
                        .lines())
                .extracting(line -> line.substring(line.indexOf('\t')).strip())
                .containsExactly("count 0001", "count 0002", "done");
    }

    @Test
    void unknownDotsAreNeverDrawnAsBlank() throws IOException {
        assertThat(Runs.cli("screen", KILN, "--at", "1ms").out()).contains("░");
        Runs.cli("screen", KILN, "--at", "1ms", "-o", folder.resolve("u.png"));
        Runs.cli("screen", KILN, "-o", folder.resolve("k.png"));
        assertThat(ImageIO.read(folder.resolve("u.png").toFile()).getRGB(19, 13))
                .isNotEqualTo(ImageIO.read(folder.resolve("k.png").toFile()).getRGB(19, 13));
        assertThat(Runs.cli("screen", KILN, "--at", "1ms", "-o", folder.resolve("u.pbm"))
                        .err())
                .contains("1,280 unknown dots became off");
    }

    /** An option file as a user may keep it. It must open in every later release. */
    @Test
    void savedOptionsAreReadBack() throws IOException {
        Path saved = Files.writeString(
                folder.resolve("board options"),
                Runs.cli("info", GRAPHIC, "--options").out());
        assertThat(Runs.cli("check", GRAPHIC, "@" + saved).out())
                .contains("ks0108-128x64")
                .doesNotContain("Detected");
        Path typed = Files.writeString(
                folder.resolve("typed"),
                "\uFEFF# the bench\r\n--module=hd44780-20x4 --pins 'E=E, RS=RS'\r\n--fosc \"190 kHz\" # worst case\r\n");
        assertThat(Runs.cli("check", KILN, "@" + typed, "--module", "hd44780-8x2", "--all")
                        .out())
                .contains("hd44780-8x2", "190 kHz");
    }

    @Test
    void anOutputNeverReplacesAnInputAndIsWholeOrUntouched() throws IOException {
        Path capture = Files.copy(KILN, folder.resolve("capture.txt"));
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), capture);
        assertThat(Runs.cli("screen", capture, "-o", link).err()).contains("this is an input");
        assertThat(capture).hasSameBinaryContentAs(KILN);
        Path kept = Files.writeString(folder.resolve("kept.csv"), "old");
        assertThat(Runs.cliWith("Time [s],E\n1.5,0\n0.5,1\n", "", Map.of(), "decode", "-", "-o", kept)
                        .status())
                .isEqualTo(2);
        assertThat(kept).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chek KILN                          | Did you mean check
            check                              | CAPTURE
            check nowhere.vcd                  | nowhere.vcd: no such file
            check KILN --module hd44781-16x2   | is not a module
            check KILN --module ks0108-100x64  | Its sizes are
            check KILN --pins Q=1              | is not a pin
            check KILN --pins E=strobe         | The channels are: E, RS, DB4
            check KILN --tie E=1               | cannot be tied
            check KILN --samplerate fast       | is not a frequency
            check KILN --timing none           | neither a file nor a timing table
            check KILN --severity bussy=off    | is not a rule
            check KILN --format xml            | text, json, csv, junit
            check KILN @nowhere                | nowhere: no such file
            screen KILN --at 12                | Give a number and a unit
            screen KILN -o picture.jpg         | End it in .png
            screen KILN -o no/such/folder.png  | no such file or folder
            screen KILN -o x.png --scale 0     | from 1 to 32
            decode KILN --from 2ms --to 1ms    | Swap them
            """)
    void misuseGetsOneMessageAndStatusTwo(String line, String message) {
        Runs.Run run = Runs.cli(
                (Object[]) line.replace("KILN", KILN + (line.contains("--module") ? "" : " --module=hd44780-16x2"))
                        .split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).containsOnlyOnce("lcdtrace: ").contains(message).doesNotContain("Exception", "\tat ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "decode", "screen", "report", "repl", "info", "modules", "completion"})
    void everyCommandHasHelpWithExamplesAndCompletion(String command) {
        assertThat(Runs.cli(command, "--help").out()).containsPattern("Examples:\\R.*lcdtrace " + command);
        assertThat(Runs.cli("completion").out()).contains("_picocli_lcdtrace_" + command);
    }
}
