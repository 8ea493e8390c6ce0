package org.lcdtrace.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdtrace.internal.Runs;

class TwoOutputsTest {
    private static final Path KILN = Runs.sample("hd44780-16x2-kiln.vcd");
    private static final Path SCREEN = Runs.sample("expected/hd44780-16x2-kiln.txt");

    @TempDir
    Path folder;

    private Path picture;

    @BeforeEach
    void makeLinks() throws IOException {
        picture = folder.resolve("d.png");
        Files.createDirectories(folder.resolve("a/b"));
        Files.createSymbolicLink(folder.resolve("here"), folder);
        Files.createSymbolicLink(folder.resolve("deep"), Path.of("a/b"));
        Files.createSymbolicLink(folder.resolve("link.txt"), Path.of("d.png"));
        Files.createSymbolicLink(folder.resolve("a/chain.txt"), Path.of("../link.txt"));
    }

    private List<Runs.Run> checkAndDiff(Path capture, Path report) {
        return List.of(
                Runs.cli("check", capture, "--expect", SCREEN, "--difference", picture, "-o", report),
                Runs.cli("diff", capture, KILN, "--difference", picture, "-o", report));
    }

    private void assertRefused(Path capture, Path report, String reason) {
        assertThat(checkAndDiff(capture, report)).allSatisfy(run -> {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).containsOnlyOnce("lcdtrace: ").contains(reason);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"d.png", "./d.png", "a/../d.png", "here/d.png", "deep/../../d.png", "link.txt", "a/chain.txt"})
    void oneFileIsRefusedUnderAnyName(String name) throws IOException {
        assertRefused(KILN, folder.resolve(name), "--difference and -o both go to this file");
        assertThat(picture).doesNotExist();
        Files.writeString(picture, "old");
        assertRefused(KILN, folder.resolve(name), "--difference and -o both go to this file");
        assertThat(picture).hasContent("old");
    }

    @Test
    void soIsARelativeNameBesideAnAbsoluteOne() throws IOException {
        assertRefused(KILN, Path.of("").toRealPath().relativize(picture), "both go to this file");
    }

    @Test
    void soIsAHardLink() throws IOException {
        Files.writeString(picture, "old");
        assertRefused(KILN, Files.createLink(folder.resolve("hard.txt"), picture), "both go to this file");
    }

    @Test
    void noPictureIsWrittenIfTheReportCannotBe() throws IOException {
        Path capture = Files.copy(KILN, folder.resolve("capture.vcd"));
        assertRefused(capture, capture, "this is an input");
        assertRefused(capture, folder.resolve("a"), "this is a folder");
        assertRefused(capture, folder.resolve("nowhere/report.txt"), "no such file or folder");
        assertRefused(capture, Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop")), "back to itself");
        assertThat(picture).doesNotExist();
    }

    @Test
    void aNameThatOnlyLooksTheSameIsAnotherFile() {
        assertThat(checkAndDiff(KILN, folder.resolve("deep/../d.png")))
                .extracting(Runs.Run::status)
                .containsOnly(0);
        assertThat(picture).binaryContent().startsWith(0x89, 'P', 'N', 'G');
        assertThat(folder.resolve("a/d.png")).isNotEmptyFile();
    }

    @Test
    void aLinkToAFileThatIsNotThereYetIsWrittenThrough() {
        Runs.cli("screen", KILN, "-o", folder.resolve("link.txt"));
        assertThat(folder.resolve("link.txt")).isSymbolicLink();
        assertThat(picture).content().startsWith("Kiln");
    }
}
