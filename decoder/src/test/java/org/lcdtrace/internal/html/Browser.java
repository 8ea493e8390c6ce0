package org.lcdtrace.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.lcdtrace.internal.Runs;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Drives the viewer in Chromium, one for each test class. Without one the tests are skipped, unless -Dbrowser=required. */
public abstract class Browser {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    protected static ChromeDriver browser;

    @TempDir
    protected Path folder;

    private static Optional<File> onPath(String... names) {
        return Splitter.on(File.pathSeparator)
                .splitToStream(System.getenv("PATH"))
                .flatMap(directory -> Stream.of(names).map(name -> new File(directory, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    @BeforeAll
    static void startBrowser() {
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
                        "--disable-dev-shm-usage");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox"); // Chromium will not start as root with it
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.orElseThrow())
                        .build(),
                options);
        browser.manage().timeouts().implicitlyWait(PATIENCE);
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.quit();
            browser = null;
        }
    }

    @BeforeEach
    void useLaptopWindow() {
        resize(1366, 768);
    }

    protected static void resize(int width, int height) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Opens the report of a capture's text, with options as on the command line. */
    protected Path open(String capture, String... options) {
        return report(capture, "-", options);
    }

    protected Path open(Path capture, String... options) {
        return report("", capture.toString(), options);
    }

    private Path report(String input, String name, String... options) {
        Path report = folder.resolve("report.html");
        Runs.Run run = Runs.cliWith(
                input,
                "",
                Map.of(),
                Stream.concat(Stream.of("report", name, "-o", report.toString()), Stream.of(options))
                        .toArray());
        assertThat(run.status()).as(run.err()).isLessThan(2);
        browser.get(report.toUri().toString());
        awaitFirstPaint();
        return report;
    }

    /** A canvas learns its size at the end of the first frame, so until the second it holds what no one would see. */
    protected static void awaitFirstPaint() {
        find("body[data-ready]");
        browser.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
    }

    protected static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    /** Waits for an element to hold a text, and returns all that it holds. */
    protected static String until(String selector, String text) {
        Instant end = Instant.now().plus(PATIENCE);
        String seen = "";
        while (!seen.contains(text) && Instant.now().isBefore(end)) {
            seen = (String)
                    browser.executeScript("return document.querySelector(arguments[0])?.textContent ?? ''", selector);
        }
        assertThat(seen).as(selector).contains(text);
        return seen;
    }

    protected static void screenshot(Path file) throws IOException {
        Files.write(file, browser.getScreenshotAs(OutputType.BYTES));
    }
}
