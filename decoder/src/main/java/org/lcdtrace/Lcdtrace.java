package org.lcdtrace;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.lcdtrace.internal.analysis.Frames;
import org.lcdtrace.internal.analysis.Observer;
import org.lcdtrace.internal.analysis.Result;
import org.lcdtrace.internal.analysis.Session;
import org.lcdtrace.internal.explain.ExpectedScreen;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.settings.Setting;
import org.lcdtrace.internal.settings.Settings;
import org.lcdtrace.internal.traces.formats.Captures;
import org.lcdtrace.internal.traces.time.Times;

/**
 * A capture file and the options to read it with. Instances are immutable and can be shared between threads; each
 * call that returns a result reads the file once, in constant memory.
 *
 * <pre>{@code
 * Report report = Lcdtrace.capture(Path.of("boot.vcd")).module("hd44780-16x2").check();
 * assertEquals(Outlook.HEALTHY, report.outlook(), report::toString);
 * assertEquals("Kiln 840C", report.screen().text().get(0).strip());
 * }</pre>
 *
 * <p>A file or an option that cannot be used throws {@link LcdtraceException}. Times are picoseconds on the capture's
 * own axis, which may start below zero.
 */
public final class Lcdtrace {
    private final Path capture;
    private final Settings settings;

    private Lcdtrace(Path capture, Settings settings) {
        this.capture = capture;
        this.settings = settings;
    }

    /** Starts from a capture in any supported format. With no options, the module and the pins are detected. */
    public static Lcdtrace capture(Path file) {
        return new Lcdtrace(file, Settings.NONE);
    }

    /** Names the module, as in {@code ks0108-128x64}. */
    public Lcdtrace module(String name) {
        return option("module", name);
    }

    /** Names the channels of pins, as in {@code RS=0,E=1,DB4-7=2-5}. */
    public Lcdtrace pins(String list) {
        return option("pins", list);
    }

    /** Sets any option that says how to read a capture, by its name on the command line: {@code option("fosc", "190k")}. */
    public Lcdtrace option(String name, String value) {
        return LcdtraceException.translating(() -> new Lcdtrace(capture, settings.with(Setting.parse(name), value)));
    }

    /** Checks the timing and the protocol of the whole capture. */
    public Report check() {
        return new Report(run(Observer.NONE), capture);
    }

    /** Checks the capture, and that it ends on the screen in a text, dots, PBM or PNG file. */
    public Report check(Path expectedScreen) {
        return LcdtraceException.translating(() -> {
            ExpectedScreen expected = ExpectedScreen.read(expectedScreen);
            Result result = run(Observer.NONE);
            result.expect(expected);
            return new Report(result, capture);
        });
    }

    /** Passes each instruction to the action in order, on the calling thread. */
    public void forEachInstruction(Consumer<? super DecodedInstruction> action) {
        run(new Observer() {
            @Override
            public void executed(Instruction instruction) {
                action.accept(new DecodedInstruction(instruction.copy()));
            }
        });
    }

    /** Passes each command with its parameters to the action in order, on the calling thread. */
    public void forEachCommand(Consumer<? super Command> action) {
        run(new CommandGatherer(action));
    }

    /** Passes each finished frame that differs from the one before to the action, with its time, on the calling thread. */
    public void forEachFrame(ObjLongConsumer<? super Screen> action) {
        run(new Frames(
                Long.MAX_VALUE, frame -> action.accept(new Screen(frame.picture(), capture), frame.last().time)));
    }

    /** What the glass shows at a time such as {@code 227.245ms}. The file is read only that far. */
    public Screen screenAt(String time) {
        return screenAt(LcdtraceException.translating(() -> Times.parse(time)));
    }

    /** What the glass shows at a time, including what an instruction completed at that very time. */
    public Screen screenAt(long picoseconds) {
        return new Screen(run(Observer.upTo(picoseconds)).picture(), capture);
    }

    private Result run(Observer observer) {
        return LcdtraceException.translating(() -> {
            try (Session session = Session.open(Captures.open(capture, settings.readOptions()), settings)) {
                return session.run(observer);
            }
        });
    }
}
