package org.lcdtrace.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.ParallelHost;
import org.lcdtrace.internal.synth.Wires;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;

class TimelineTest extends Browser {
    private static final String RANGE = "#timeline-range";
    private static final String MEASURE = "#timeline-measure";
    private static final int NAMES_WIDTH = 76;
    private static final int RIGHT_MARGIN = 6;
    private static final long SHOWN = 12_000;

    /** When E rises for the first nibble of instruction 10, in nanoseconds. It falls 2 µs later. */
    private long rise;

    @BeforeEach
    void zoomToOneStrobe() {
        ParallelHost host = Drivers.startHd44780(ParallelHost.fourBits("E", "RS"));
        rise = host.wires.now / Wires.NS + host.dataSetup + 100;
        host.addressSetup = 30;
        host.text("K");
        host.addressSetup = 1000;
        host.text("iln").command(0xC0).text("840");
        open(host.wires.vcd(), "--module", "hd44780-16x2");
        browser.executeScript(
                "document.dispatchEvent(new CustomEvent('show-edges', {detail: {from: arguments[0], to: arguments[1]}}))",
                rise - SHOWN / 3,
                rise + SHOWN / 3);
        until(RANGE, "12 µs from " + moment(rise - SHOWN / 2));
    }

    private static String moment(long nanoseconds) {
        return String.format(Locale.ROOT, "%.6fms", nanoseconds / 1e6);
    }

    private static WebElement canvas() {
        return find("#timeline canvas[aria-busy=false]");
    }

    /** How many pixels right of the canvas's middle a time after the rise is. */
    private static int x(long afterRise) {
        int lanes = canvas().getSize().width - NAMES_WIDTH - RIGHT_MARGIN;
        return (NAMES_WIDTH - RIGHT_MARGIN) / 2 + (int) (afterRise * lanes / SHOWN);
    }

    private static Actions at(long afterRise) {
        return new Actions(browser, Duration.ZERO).moveToElement(canvas(), x(afterRise), 0);
    }

    /** The longest horizontal run of a colour of the page, in pixels. */
    private static long longestRun(String colour) {
        return (Long) Objects.requireNonNull(browser.executeScript("""
                const [canvas, name] = arguments;
                const wanted = getComputedStyle(canvas).getPropertyValue(name);
                const {data} = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
                let run = 0, longest = 0;
                for (const pixel of Array.from({length: data.length / 4}, (_, i) => data.slice(4 * i, 4 * i + 4))) {
                  const hex = [...pixel].map((byte) => byte.toString(16).padStart(2, '0')).join('');
                  run = `#${hex}` === `${wanted}ff` ? run + 1 : 0;
                  longest = Math.max(longest, run);
                }
                return longest;""", canvas(), colour));
    }

    private static void touch(String type, int... xs) {
        int y = canvas().getLocation().y + 60;
        List<Map<String, Integer>> points = IntStream.range(0, xs.length)
                .mapToObj(i -> Map.of("id", i, "x", xs[i], "y", y))
                .toList();
        browser.executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", points));
    }

    @Test
    void buttonsKeysWheelAndPinchZoomAndPan() {
        find("#timeline-in").click();
        until(RANGE, "6 µs from " + moment(rise - 3000));
        canvas().sendKeys("-", Keys.ARROW_RIGHT);
        until(RANGE, "12 µs from " + moment(rise - 3600));
        new Actions(browser)
                .scrollFromOrigin(ScrollOrigin.fromElement(canvas()), 0, 150)
                .perform();
        String before = until(RANGE, "24 µs from ");
        at(0).clickAndHold().moveByOffset(200, 0).release().perform();
        canvas();
        assertThat(until(RANGE, "24 µs from ")).isLessThan(before);
        until("#moment", "After #17 ");
        touch("touchStart", 500, 600);
        touch("touchMove", 500, 900);
        touch("touchEnd");
        until(RANGE, "6 µs from ");
        find("#timeline-all").click();
        until(RANGE, "ms from 0.000000ms");
    }

    @Test
    void aClickSelectsTheNearestEdgeAndTheViewFollowsTheSelection() {
        at(2040).click().perform();
        until("#moment", "After #9 of 17, at " + moment(rise + 2000));
        canvas().sendKeys(",");
        until("#moment", moment(rise + 500));
        find("#timeline-next").click();
        until("#moment", moment(rise + 2000));
        find("#rows").sendKeys(Keys.HOME);
        until("#moment", "After #1 ");
        canvas();
        assertThat(until(RANGE, "12 µs")).doesNotContain(moment(rise - SHOWN / 2));
    }

    @Test
    void cursorsSnapToEdgesAndMeasure() {
        find("#timeline-cursors").click();
        at(40).click().perform();
        at(1950).click().perform();
        until(MEASURE, "Δ 2 µs, 500 kHz A " + moment(rise) + " B " + moment(rise + 2000));
        at(2000).clickAndHold().moveToElement(canvas(), x(540), 0).release().perform();
        until(MEASURE, "Δ 500 ns, 2 MHz");
        find("#timeline-cursors").click();
        at(2000).click().perform();
        until("#moment", moment(rise + 2000));
        canvas().sendKeys("a", ",");
        until("#moment", moment(rise + 500));
        canvas().sendKeys("b");
        until(MEASURE, "Δ 1.5 µs, 666.7 kHz");
        canvas().sendKeys(Keys.ESCAPE);
        assertThat(find(MEASURE).getText()).isEmpty();
    }

    @Test
    void aFaultIsDrawnAgainstItsLimit() {
        at(0).moveByOffset(0, canvas().getSize().height / 2 - 8).click().perform();
        until(RANGE, "420 ns from " + moment(rise - 170));
        long third = (canvas().getSize().width - NAMES_WIDTH - RIGHT_MARGIN) / 3;
        assertThat(longestRun("--pass")).as("the limit of 140 ns").isBetween(third - 2, third + 2);
        assertThat(longestRun("--error"))
                .as("the setup of 30 ns")
                .isBetween(third * 30 / 140 - 2, third * 30 / 140 + 2);
    }

    @Test
    void aSlowEdgeShowsItsVoltage() {
        ParallelHost host = ParallelHost.eightBits("E", "RS");
        host.gap = 45 * Wires.US;
        Wires wires = host.text("abc").wires.only(List.of("E", "RS")::contains);
        open(wires.scope(4 * Wires.NS, 200 * Wires.NS, pin -> 5.0, 0), "--module", "hd44780-16x2");
        assertThat(longestRun("--warning")).isLessThan(20);
        find("#panel-faults button").click();
        until("#moment", "After #1 ");
        assertThat(longestRun("--warning")).as("the label of an input level").isGreaterThan(20);
    }
}
