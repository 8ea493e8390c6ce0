package org.lcdtrace.internal.html;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.ParallelHost;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput;

class PicturePanelTest extends Browser {
    private static final Path KILN = Runs.sample("hd44780-16x2-kiln.vcd");

    /** Reads the middle of each dot off the canvas, in the words of the screen command. */
    private static final String READ_DOTS = """
            const [width, height, margin, cellWidth, cellHeight] = arguments;
            const canvas = document.getElementById('glass');
            const {data} = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
            const slot = (dot, cell) => margin + dot + Math.floor(dot / cell);
            const [columns, rows] = [slot(width - 1, cellWidth) + 1 + margin, slot(height - 1, cellHeight) + 1 + margin];
            const scale = Math.floor(Math.min(canvas.width / columns, canvas.height / rows));
            const middle = (at, room, slots) => Math.round((room - slots * scale) / 2) + at * scale + (scale >> 1);
            const names = margin ? {'9CBB34': '.', '11151C': '.', '16240F': '#', 'DFF3FF': '#', '8A8F98': '?'} : {'8A8F98': '??????'};
            return Array.from({length: height}, (_, y) => Array.from({length: width}, (_, x) => {
              const at = 4 * (middle(slot(y, cellHeight), canvas.height, rows) * canvas.width + middle(slot(x, cellWidth), canvas.width, columns));
              const rgb = [...data.slice(at, at + 3)].map((part) => part.toString(16).padStart(2, '0')).join('').toUpperCase();
              return names[rgb] ?? rgb;
            }).join(margin ? '' : ' '));
            """;

    private static void assertCanvasMatches(Path capture, String format, Object... shape) {
        List<String> words = Splitter.on(' ').splitToList(until("#moment", "After #"));
        find("#glass[data-after='" + words.get(1).replaceAll("\\D", "") + "']");
        assertThat(browser.executeScript(READ_DOTS, shape))
                .isEqualTo(Runs.cli("screen", capture, "--format", format, "--at", words.get(words.size() - 1))
                        .lines());
    }

    private void assertMatchesAtTheEndAndEarlier(String sample, String format, Object... shape) {
        Path capture = Runs.sample(sample);
        // Dots must be large enough for their middles to be clear of the window's outline.
        resize(2400, 2300);
        open(capture);
        assertCanvasMatches(capture, format, shape);
        Object last = browser.executeScript(READ_DOTS, shape);
        String end = find("#moment").getText();
        find("#rows").sendKeys(Keys.PAGE_UP);
        find("#glass:not([data-after='"
                + Splitter.on(' ').splitToList(end).get(1).replaceAll("\\D", "") + "'])");
        assertCanvasMatches(capture, format, shape);
        assertThat(browser.executeScript(READ_DOTS, shape)).isNotEqualTo(last);
    }

    /** Clicks so far to the right of the canvas's middle, and gives the dot that is there. */
    private static String clickDot(int right) {
        new Actions(browser).moveToElement(find("#glass"), right, 8).click().perform();
        return Splitter.on(' ').splitToList(until("#dot", " is ")).get(0);
    }

    private static long pixelsOfTheOutline() {
        return (Long) requireNonNull(browser.executeScript("""
                const canvas = document.getElementById('glass');
                const {data} = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
                return new Uint32Array(data.buffer).filter((pixel) => pixel === 0xff00b0ff).length;
                """));
    }

    @Test
    void theCanvasShowsTheEmulatorsCharacters() {
        assertMatchesAtTheEndAndEarlier("hd44780-16x2-kiln.vcd", "dots", 80, 16, 2, 5, 8);
    }

    @Test
    void theCanvasShowsTheEmulatorsOledDots() {
        assertMatchesAtTheEndAndEarlier("ssd1306-128x32-u8g2.vcd.gz", "dots", 128, 32, 2, 128, 32);
    }

    @Test
    void theCanvasShowsTheEmulatorsColoursAndTheWindow() {
        assertMatchesAtTheEndAndEarlier("st7789-135x240-adafruit.sr", "rgb", 135, 240, 0, 135, 240);
        until("#window", "window 1×1 at ");
        assertThat(pixelsOfTheOutline()).isPositive();
    }

    @Test
    void framesStepSlideAndPlay() {
        open(KILN);
        until("#frame-label", "Frame 4 of 4");
        find("#frame").sendKeys(Keys.HOME);
        until("#frame-label", "Frame 1 of 4");
        find("#frame-next").click();
        until("#moment", "After #35 ");
        find("#frame-back").click();
        until("#moment", "After #31 ");
        find("#play").click();
        until("#frame-label", "Frame 4 of 4");
        until("#play", "Play");
    }

    @Test
    void aDotListsItsWritesAndOneShowsItsEdges() {
        open(KILN);
        browser.executeScript(
                "document.addEventListener('show-edges', ({detail}) => document.title = `edges ${detail.from < detail.to} ${Math.floor(detail.from / 1e6)}`)");
        find("#glass")
                .sendKeys(Keys.chord(Keys.SHIFT, Keys.ARROW_RIGHT.toString().repeat(4)), Keys.ARROW_LEFT, Keys.ENTER);
        until("#history-title", "Dot 31,0: ");
        assertThat(until("#writes", "#16 "))
                .containsSubsequence("#42 762.", " off", "#38 512.", " on", "#34 261.", "#16 9.");
        assertThat(until("#writes .last-writer", "last writer")).startsWith("#42 ");
        find("#writes button").sendKeys(Keys.ARROW_DOWN);
        browser.switchTo().activeElement().sendKeys(Keys.ENTER);
        until("#moment", "After #38 ");
        until("title", "edges true 512");
        until("#writes [aria-current=true]", "#38 ");
        until("#dot", "31,0 is on");
    }

    @Test
    void aLongHistoryComesInParts() {
        ParallelHost host = Drivers.startHd44780(ParallelHost.fourBits("E", "RS"));
        for (int i = 0; i < 3000; i++) {
            host.command(0x80).text(i % 2 == 0 ? "H" : " ");
        }
        open(host.wires.vcd(), "--module", "hd44780-16x2");
        find("#glass").sendKeys(Keys.ENTER);
        String title = until("#history-title", "the latest");
        while (title.contains("the latest")) {
            find("#earlier-writes").sendKeys(Keys.ENTER);
            title = until("#history-title", " writes.");
        }
        assertThat(title).startsWith("Dot 0,0: 3,00");
    }

    @Test
    void zoomAndPanChangeTheDotUnderThePointer() {
        open(KILN);
        String fitted = clickDot(100);
        until("#history-title", "Dot " + fitted + ": ");
        find("#glass-in").click();
        find("#glass.zoomed");
        String zoomed = clickDot(-100);
        new Actions(browser).dragAndDropBy(find("#glass"), 60, 0).perform();
        until("#dot", zoomed + " is");
        assertThat(clickDot(-100)).isNotEqualTo(zoomed);
        find("#glass").sendKeys("0");
        assertThat(clickDot(100)).isEqualTo(fitted);
        new Actions(browser)
                .scrollFromOrigin(WheelInput.ScrollOrigin.fromElement(find("#glass")), 0, -120)
                .perform();
        find("#glass.zoomed");
        find("#glass-fit").click();
        find("#glass:not(.zoomed)");
    }

    @Test
    void theLastWriterIsListedWhereTheRestWasLeftOut() throws IOException {
        Path report = open(KILN);
        Files.writeString(report, Files.readString(report).replace("dots/0", "gone/0"));
        browser.navigate().refresh();
        awaitFirstPaint();
        find("#glass").sendKeys(Keys.ENTER);
        until("#history-title", "'lcdtrace view' has it");
        assertThat(until("#writes", "last writer")).startsWith("#10 ").contains(" on");
        find("#writes button").click();
        until("#picture-missing:not([hidden])", "'lcdtrace view' has it");
    }
}
