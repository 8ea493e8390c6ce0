package org.lcdtrace.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.Host;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.SpiHost;
import org.lcdtrace.internal.synth.Wires;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** Drives the report in Chromium. Without one it is skipped, unless -Dbrowser=required. */
class HtmlReportTest {
    private static final String MARKUP = "</script><img/src=x/onerror=document.title='hacked'>";

    @TempDir
    Path folder;

    private ChromeDriver browser;

    private static Optional<File> onPath(String... names) {
        return Splitter.on(File.pathSeparator)
                .splitToStream(System.getenv("PATH"))
                .flatMap(directory -> Stream.of(names).map(name -> new File(directory, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    @BeforeEach
    void startBrowser() {
        Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> driver = onPath("chromedriver");
        Assumptions.assumeTrue(
                (chromium.isPresent() && driver.isPresent()) || "required".equals(System.getProperty("browser")),
                "chromium and chromedriver are not on the PATH");
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1400,1000");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox"); // Chromium will not start as root with it
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.orElseThrow())
                        .build(),
                options);
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(60));
    }

    @AfterEach
    void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    private Path open(String capture, String module) {
        Path report = folder.resolve("report.html");
        Runs.cliWith(capture, "", Map.of(), "report", "-", "--module", module, "-o", report);
        browser.get(report.toUri().toString());
        find("[aria-selected=true]");
        return report;
    }

    private WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    /** The dots of a 16x2 glass, read from the canvas. */
    private Object dots() {
        return browser.executeScript("""
                const canvas = document.getElementById("glass"), scale = canvas.width / 99, pen = canvas.getContext("2d");
                const dot = (x, y) => pen.getImageData((2.5 + x + Math.floor(x / 5)) * scale, (2.5 + y + Math.floor(y / 8)) * scale, 1, 1).data[1] < 99;
                return [...Array(16).keys()].map((y) => [...Array(80).keys()].map((x) => (dot(x, y) ? "#" : ".")).join(""));
                """);
    }

    @Test
    void violationsDotsFramesAndSearchAllLeadToAMoment() {
        ParallelHost host = Drivers.startHd44780(ParallelHost.fourBits("E", "RS"));
        host.addressSetup = 50;
        host.text("K");
        long afterFirst = host.wires.now;
        host.text("iln <b>").pause(100 * Wires.MS).text("840");
        String capture = host.wires.vcd().replace(" RS ", " " + MARKUP + " ");
        open(capture, "hd44780-16x2");
        assertThat(browser.getTitle()).doesNotContain("hacked");
        assertThat(browser.executeScript("return document.images.length")).isEqualTo(0L);
        assertThat(find("header").getText()).contains("FAIL", "</script><img");
        assertThat(dots()).isEqualTo(Runs.analyse(capture).glass().dotRows());

        find("#address-setup button").sendKeys(Keys.ENTER);
        assertThat(find("#moment").getText()).startsWith("After #10 ").endsWith("'K'");
        assertThat(dots())
                .isEqualTo(Runs.analyse(host.wires.cut(0, afterFirst).vcd(), "module=hd44780-16x2")
                        .glass()
                        .dotRows());
        browser.switchTo().activeElement().sendKeys(Keys.ARROW_DOWN);
        assertThat(find("[aria-selected=true]").getText()).endsWith("'i'");

        find("#frame").sendKeys(Keys.END);
        assertThat(find("#frame-label").getText()).isEqualTo("Frame 2 of 2");
        assertThat(find("#edges").getText()).contains("DB4-DB7", "3", "0");
        assertThat(find("#edges-note").getText()).startsWith("The shaded transfer takes");
        new Actions(browser).moveToElement(find("#glass"), 24, -30).click().perform();
        assertThat(find("#moment").getText()).endsWith("DDRAM 0x08 '8'");
        find("#glass").sendKeys(Keys.chord(Keys.SHIFT, Keys.ARROW_DOWN), Keys.ENTER);
        assertThat(find("#moment").getText()).contains("Clear display");

        find("#search").sendKeys("<b>");
        assertThat(find("#found").getText()).isEqualTo("3 found");
    }

    @Test
    void itFitsANarrowWindowAndHasADarkScheme() throws IOException {
        open(Files.readString(Runs.sample("hd44780-16x2-short-setup.csv")), "hd44780-16x2");
        String light = find("body").getCssValue("background-color");
        browser.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false));
        assertThat(find("body").getCssValue("background-color")).isNotEqualTo(light);
        assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(360);
    }

    @Test
    void aLongCaptureIsThinnedSaysSoAndStillReachesItsLateFault() throws IOException {
        ParallelHost host = Drivers.startHd44780(ParallelHost.eightBits("E", "RS"));
        for (int frame = 0; frame < 5500; frame++) {
            host.command(0x80).text("frame " + (1000 + frame));
        }
        host.width = 300;
        host.text("!");
        host.width = 2000;
        Path report = open(host.text("end").wires.vcd(), "hd44780-16x2");
        assertThat(Files.size(report)).isLessThan(10_000_000);
        assertThat(find("#results").getText()).contains("The instructions after #50,000 of 60,512", "of 5,500 frames");
        find("#enable-high button").click();
        assertThat(find("#moment").getText()).startsWith("After #60509 ").endsWith("'!'");
    }

    @Test
    void aColourPixelLeadsToItsRun() {
        Host host = Drivers.fill(Drivers.startSt7789(new SpiHost("SCLK", "MOSI", "DC")), 0, 80, 240, 2, 0xF800);
        open(Drivers.fill(host, 9, 99, 1, 1, 0x001F).wires.vcd(), "st7789-240x240");
        find("#glass").sendKeys(Keys.ARROW_RIGHT, Keys.ENTER);
        assertThat(find("#dot").getText()).isEqualTo("Dot 1,0 is FF0000; written by #24.");
        assertThat(find("#moment").getText()).endsWith("Pixel data: x 0-239, y 80-81 (960 bytes)");
    }
}
