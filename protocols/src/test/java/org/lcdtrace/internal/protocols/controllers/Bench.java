package org.lcdtrace.internal.protocols.controllers;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Finding;
import org.lcdtrace.internal.protocols.diagnosis.Step;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Picture;
import org.lcdtrace.internal.protocols.emulation.Pixel;
import org.lcdtrace.internal.protocols.module.Panel;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.signal.Transfer;

/**
 * Drives an emulator with a script. Words are hex: 38 is a command, d41 a data byte, r41 a data read and s80 a status
 * read; d00*8 repeats; "Hi" is text, with _ for a space; @3 selects chips; RST resets; ?? is an unreadable command.
 */
public final class Bench {
    public final Controller emulator;
    public final List<String> findings = new ArrayList<>();
    public final StringBuilder said = new StringBuilder();
    public final Instruction last = new Instruction();

    private final Diagnostics diagnostics = new Diagnostics() {
        @Override
        public void report(Finding finding, Step instruction, Supplier<String> detail) {
            assertThat(detail.get()).isNotBlank();
            findings.add(finding.name());
            said.append(detail.get()).append(finding.fix());
        }

        @Override
        public void report(Finding finding, long from, long to, int pins, Supplier<String> detail) {
            report(finding, last, detail);
        }
    };

    public Bench(String module, String script) {
        this(module, script, setup -> setup);
    }

    public Bench(String module, String script, UnaryOperator<Setup> adjust) {
        this(Catalogue.panel(module), script, adjust);
    }

    public Bench(Panel panel, String script, UnaryOperator<Setup> adjust) {
        Setup setup = adjust.apply(new Setup(panel, panel.family().buses().get(0), 0, 0, 0, Map.of()));
        Traffic traffic = parse(script);
        emulator = panel.family().create(setup, count -> traffic);
        Controller halfway = emulator;
        Picture kept = emulator.picture();
        for (int i = 0; i < traffic.size(); i++) {
            halfway = i == traffic.size() / 2 ? emulator.copy() : halfway;
            last.number = i + 1;
            emulator.execute(traffic.get(i, last), diagnostics);
            emulator.update(kept, last);
        }
        // A glass that is only repainted ends up as one that is drawn afresh.
        assertSame(kept, emulator.picture());
        emulator.finish(diagnostics);
        // Every script also shows that a snapshot, replayed, arrives where the original did.
        Instruction again = new Instruction();
        for (int i = traffic.size() / 2; i < traffic.size(); i++) {
            again.number = i + 1;
            halfway.execute(traffic.get(i, again), Diagnostics.NONE);
        }
        assertSame(halfway.picture(), emulator.picture());
        assertThat(halfway.registers()).isEqualTo(emulator.registers());
    }

    public static Traffic parse(String script) {
        Traffic traffic = new Traffic(Integer.MAX_VALUE);
        Transfer transfer = new Transfer();
        for (String word : script.strip().split("\\s+")) {
            char kind = word.charAt(0);
            transfer.reset = word.equals("RST");
            transfer.unknown = word.equals("??") ? 0xFF : 0;
            transfer.data = "dr\"".indexOf(kind) >= 0;
            transfer.read = kind == 'r' || kind == 's';
            String[] parts = word.replaceFirst("^[drs@]", "").split("\\*");
            if (kind == '@') {
                transfer.chips = Integer.parseInt(parts[0]);
            } else if (kind == '"') {
                for (byte code : word.replace("\"", "").replace('_', ' ').getBytes(Charset.forName("GB2312"))) {
                    transfer.value = code & 0xFF;
                    traffic.accept(transfer);
                }
            } else {
                transfer.value = transfer.reset || transfer.unknown != 0 ? 0 : Integer.parseInt(parts[0], 16);
                IntStream.range(0, parts.length > 1 ? Integer.parseInt(parts[1]) : 1)
                        .forEach(i -> traffic.accept(transfer));
            }
        }
        return traffic;
    }

    /** The rows of text, joined with /, with _ for a space and none at a row's end. */
    public String text() {
        return emulator.picture().text().stream()
                .map(row -> row.stripTrailing().replace(' ', '_'))
                .collect(joining("/"))
                .replaceFirst("/+$", "");
    }

    /** The dots from a place, as many as the expected rows have; rows are joined with /. */
    public String dots(int x, int y, String expected) {
        String[] shape = expected.split("/");
        return emulator.picture().dotRows().stream()
                .skip(y)
                .limit(shape.length)
                .map(row -> row.substring(x, x + shape[0].length()))
                .collect(joining("/"));
    }

    public String findings() {
        return findings.isEmpty() ? "none" : String.join(" ", findings);
    }

    private static void assertSame(Picture first, Picture second) {
        first.changes().clear();
        first.become(second);
        assertThat(first.changes().cardinality()).isZero();
    }

    /** The colours from a place, as many as the expected rows have; rows are joined with /. */
    public String colours(int x, int y, String expected) {
        String[] rows = expected.split("/");
        Picture picture = emulator.picture();
        return IntStream.range(0, rows.length)
                .mapToObj(row -> IntStream.range(0, rows[0].split(" ").length)
                        .mapToObj(i -> Pixel.hex(picture.rgb(x + i, y + row)))
                        .collect(joining(" ")))
                .collect(joining("/"));
    }
}
