import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.FaultLog;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.InstructionSink;
import org.lcdtrace.internal.protocols.emulation.Sequencer;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.signal.Transfer;
import org.lcdtrace.internal.timing.Judge;

/**
 * Plays a script straight to an emulator, and prints what it makes of each command. That is many times quicker
 * than a capture, so far more scripts can be tried.
 */
final class Emulation {
    private static final long PICOS_FOR_A_TRANSFER = 100_000_000;

    private static final int LONGEST_REPAINTED = 500;

    private final Setup setup;
    private final Traffic traffic = new Traffic(Integer.MAX_VALUE);
    private final PrintWriter out;
    private long end;

    /** Takes the script, --module with its value, and the module's own options. */
    Emulation(List<String> words, PrintWriter out) throws IOException {
        this.out = out;
        List<String> lines = Files.readAllLines(Path.of(words.get(0)));
        Map<String, String> options = new HashMap<>();
        for (int i = 3; i < words.size(); i += 2) {
            options.put(words.get(i).substring(2), words.get(i + 1));
        }
        var panel = Catalogue.panel(words.get(2));
        boolean serial = lines.get(0).startsWith("spi");
        var bus = panel.family().buses().stream()
                .filter(one -> one.isParallel() != serial)
                .findFirst()
                .orElseThrow();
        setup = new Setup(panel, bus, lines.get(0).endsWith("RST") ? Pin.RST.mask() : 0, 0, 0, options);
        Transfer transfer = new Transfer();
        lines.subList(1, lines.size()).forEach(line -> addStep(line.split(" "), transfer));
    }

    private void addStep(String[] step, Transfer transfer) {
        String kind = step[0];
        int value = Integer.parseInt(step[1]);
        if (kind.equals("wait")) {
            end += value * 1000L;
        } else if (kind.equals("select")) {
            transfer.chips = setup.chips() == 1 ? 1 : value;
        } else if (!kind.equals("reset") || setup.has(Pin.RST)) {
            transfer.reset = kind.equals("reset");
            transfer.data = kind.equals("data") || kind.equals("read");
            transfer.read = kind.equals("read") || kind.equals("status");
            transfer.value = Math.max(value, 0);
            transfer.unknown = value < 0 && !transfer.reset ? 0xFF : 0;
            transfer.start = end;
            end += PICOS_FOR_A_TRANSFER;
            transfer.time = end;
            traffic.accept(transfer);
        }
    }

    /** Each script gets a third of the symptoms. */
    void print() {
        printStates();
        printDetection();
        printFindings(null);
        for (int i = traffic.size() % 3; i < Symptom.values().length; i += 3) {
            printFindings(Symptom.values()[i]);
        }
    }

    private Controller emulator() {
        return setup.family().create(setup, count -> traffic);
    }

    /** The emulator is replaced by its copy now and then, so that state which a copy loses shows too. */
    private void printStates() {
        Controller emulator = emulator();
        var picture = emulator.picture();
        Instruction instruction = new Instruction();
        int described = 0;
        for (int i = 0; i < traffic.size(); i++) {
            emulator = i % 97 == 13 ? emulator.copy() : emulator;
            instruction.number = i + 1;
            emulator.execute(traffic.get(i, instruction), Diagnostics.NONE);
            described = instruction.data ? described + 1 : 0;
            if (described < 12 || described % 61 == 0) {
                out.println("#" + instruction.number + " " + instruction.hex() + " " + instruction.describe() + " | "
                        + instruction.operation.role() + " " + instruction.operation.standing(instruction) + " "
                        + instruction.operation.busyCase() + " " + instruction.address + " " + instruction.parameter
                        + " " + instruction.awaitsMore + " " + instruction.offRam + " " + window(emulator));
            }
            if (described == 0) {
                out.println(emulator.assumptions());
                emulator.registers().forEach(line -> out.println("  " + line.name() + ": " + line.value()));
            }
            if (traffic.size() < LONGEST_REPAINTED) {
                emulator.update(picture, instruction);
            }
        }
        for (var shown : List.of(picture, emulator.picture(), emulator.litPicture())) {
            long digest = 0;
            for (int at = 0; at < shown.width() * shown.height(); at++) {
                digest = 31 * (31 * digest + shown.rgb(at, 0)) + shown.writer(at, 0);
            }
            out.println("picture " + digest + " " + shown.text());
        }
    }

    private void printDetection() {
        var hints = setup.family().detection();
        var grammar = hints.grammar();
        traffic.replay(grammar);
        List<Instruction> instructions = new ArrayList<>();
        play(new FaultLog(setup.pinout(), Map.of(), null), instruction -> instructions.add(instruction.copy()));
        out.println("score " + grammar.plainScore() + " " + grammar.score() + " " + grammar.against() + ", chip "
                + hints.fitChip(setup, instructions).panel().name() + ", glass "
                + hints.fitPanel(setup, instructions).panel().name());
    }

    private void printFindings(Symptom symptom) {
        FaultLog faults = new FaultLog(setup.pinout(), Map.of(), null);
        faults.complain(symptom);
        play(faults, instruction -> {});
        for (var found : faults.findings()) {
            var finding = found.finding();
            out.println(symptom + " " + found.count() + " " + finding.name() + " " + finding.topic() + " "
                    + finding.odds() + " " + found.severity() + " " + finding.effect() + " " + finding.fix() + " "
                    + finding.symptoms().stream()
                            .sorted(Comparator.naturalOrder())
                            .toList());
            found.listed()
                    .forEach(one -> out.println("  " + finding.name() + " at " + one.from() + " " + one.detail()));
        }
    }

    private void play(FaultLog faults, InstructionSink listener) {
        Controller emulator = emulator();
        traffic.replay(new Sequencer(emulator, setup.context(Judge.idle(), faults), false, faults, null, listener));
        faults.captureEnds(end);
        emulator.finish(faults);
        faults.flush();
    }

    private static List<Integer> window(Controller emulator) {
        var box = emulator.window();
        return box == null ? List.of() : List.of(box.x(), box.y(), box.width(), box.height());
    }
}
