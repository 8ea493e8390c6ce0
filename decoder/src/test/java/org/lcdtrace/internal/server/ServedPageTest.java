package org.lcdtrace.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.html.Browser;
import org.lcdtrace.internal.settings.Settings;

class ServedPageTest extends Browser {
    private static final Path SAMPLES =
            Path.of("../traces/samples").toAbsolutePath().normalize();
    private Workbench workbench;
    private ViewServer server;

    @BeforeEach
    void start() {
        workbench = new Workbench(Settings.NONE, folder, Workbench.LARGEST_UPLOAD, message -> {});
        server = new ViewServer(workbench, 0);
        browser.get(server.address());
        find("dialog[open] [name=module]");
    }

    @AfterEach
    void stop() {
        server.close();
        workbench.close();
    }

    @Test
    void aChosenCaptureOpensAndItsOptionsCanBeChanged() {
        find("#settings-file")
                .sendKeys(SAMPLES.resolve("ssd1306-128x32-u8g2.vcd.gz").toString());
        until("#capture", "ssd1306-128x32-u8g2.vcd.gz");
        until("#settings-options", "--module ssd1306-128x32");
        find("#settings-open").click();
        find("[name=rotate]").sendKeys("45\n");
        until("#settings-refusal", "is not one of 0, 90, 180, 270");
        find("[name=rotate]").clear();
        find("[name=rotate]").sendKeys("180");
        find("[name=symptom]").sendKeys("mirrored");
        find("#settings-apply").click();
        assertThat(until("#settings-options", "--rotate 180")).contains("--symptom mirrored");
    }

    @Test
    void aDroppedFileOpensOrItsRefusalIsShownAsText() throws IOException {
        drop("<b>empty.vcd", "");
        until("#settings-refusal", "<b>empty.vcd: the file is empty");
        drop("kiln.vcd", Files.readString(SAMPLES.resolve("hd44780-16x2-kiln.vcd")));
        until("#capture", "kiln.vcd");
    }

    private static void drop(String name, String text) {
        browser.executeScript("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[1]], arguments[0]));
                document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
                """, name, text);
    }
}
