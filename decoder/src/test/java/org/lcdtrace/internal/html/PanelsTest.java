package org.lcdtrace.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.Runs;
import org.lcdtrace.internal.synth.Drivers;
import org.lcdtrace.internal.synth.ParallelHost;
import org.openqa.selenium.Keys;

class PanelsTest extends Browser {
    private static final String MARKUP = "</script><img/src=x/onerror=document.title='hacked'>";
    private static final String SELECTED = "#rows [aria-selected=true]";

    private static String kilnWithOneShortSetup() {
        ParallelHost host = Drivers.startHd44780(ParallelHost.fourBits("E", "RS"));
        host.addressSetup = 50;
        host.text("Kiln <b>");
        host.addressSetup = 1000;
        host.command(0xC0).text("840").command(0x0F);
        return host.wires.vcd().replace(" RS ", " " + MARKUP + " ");
    }

    @Test
    void theCauseLeadsToItsEvidenceAndCaptureTextStaysText() {
        open(kilnWithOneShortSetup(), "--module", "hd44780-16x2");
        assertThat(find("header").getText()).contains("FAIL", "address-setup");
        find("#evidence").sendKeys(Keys.ENTER);
        until("#moment", "After #10 ");
        assertThat(until(SELECTED, "Kiln <b>")).contains("address-setup");
        find("#tab-capture").click();
        assertThat(find("#panel-capture").getText()).contains("</script><img");
        assertThat(browser.getTitle()).doesNotContain("hacked");
        assertThat(browser.executeScript("return document.images.length")).isEqualTo(0L);
    }

    @Test
    void searchFiltersAndKeysMoveTheMomentAndTheRegistersFollow() {
        open(kilnWithOneShortSetup(), "--module", "hd44780-16x2");
        find("#search").sendKeys("840");
        until("#moment", "1 found");
        find("#search").sendKeys(Keys.ENTER);
        until("#moment", "After #21 ");
        find("#search").sendKeys(Keys.BACK_SPACE, Keys.BACK_SPACE, Keys.BACK_SPACE);
        until("#rows", "Clear display");
        find("#rows").sendKeys(Keys.ARROW_DOWN);
        until("#panel-registers .changed", "0C: D=1 C=0 B=0");
        find("#only-faults").click();
        find("#rows [role=option]:first-child:nth-last-child(2)").click();
        until(SELECTED, "Kiln");
        find("#only-commands").click();
        assertThat(until("#rows", "Clear display")).doesNotContain("Kiln");
        find("#tab-timing").click();
        find("#panel-timing .bins .below");
        find("#panel-timing button").click();
        until("#moment", "After #10 ");
    }

    @Test
    void aLongListLoadsAsItIsScrolled() {
        open(Runs.sample("t6963c-240x128-u8g2.vcd.gz"));
        String top = find("#rows [role=option]").getDomAttribute("id");
        browser.executeScript("document.getElementById('rows').scrollTop = 0");
        find("#rows [role=option] ~ #" + top);
        find("#rows").sendKeys(Keys.HOME);
        until("#moment", "After #1 ");
        assertThat(find(SELECTED).getDomAttribute("id")).isEqualTo("row-1");
    }

    @Test
    void itFitsALaptopStacksOnAPhoneAndHasADarkScheme() {
        open(Runs.sample("hd44780-16x2-short-setup.csv"));
        String overflow =
                "const page = document.documentElement; return [page.scrollWidth > innerWidth, page.scrollHeight > innerHeight]";
        assertThat(browser.executeScript(overflow)).isEqualTo(List.of(false, false));
        resize(375, 700);
        assertThat(browser.executeScript(overflow)).isEqualTo(List.of(false, true));
        String light = find("body").getCssValue("background-color");
        browser.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
        assertThat(find("body").getCssValue("background-color")).isNotEqualTo(light);
    }
}
