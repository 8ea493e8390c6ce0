package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.ALL_ON;
import static org.lcdtrace.internal.protocols.table.RegisterRole.ASLEEP;
import static org.lcdtrace.internal.protocols.table.RegisterRole.DISPLAY;
import static org.lcdtrace.internal.protocols.table.RegisterRole.INVERSE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.POWER;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_FIRST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.X_LAST;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y;
import static org.lcdtrace.internal.protocols.table.RegisterRole.Y_FIRST;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.advice.Advice;
import org.lcdtrace.internal.protocols.advice.DarkDisplayWatch;
import org.lcdtrace.internal.protocols.advice.FirstSighting;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Findings;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.Registers;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.signal.Pin;
import org.lcdtrace.internal.protocols.table.Action;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.protocols.table.Pointer;

/** Follows a chip's traffic, and at the end says why the glass does not show what was meant. */
final class PageWatch {
    private static final int COMMANDS_IN_A_RESTART = 4;
    private static final String PAGE_HOME = "B0 10 00";
    /** A setting that changes this often is no part of one start-up. */
    private static final int OFTEN = 6;

    private final ScannedController emulator;
    private final Registers registers;
    private final ScannedHooks hooks;
    private final LostCommands lost;
    private final DataRuns runs;
    private final FirstSighting stale = new FirstSighting();
    private final FirstSighting unpowered = new FirstSighting();
    private DarkDisplayWatch visibility = DarkDisplayWatch.START;
    private @Nullable Instruction latestSetting;
    private int display = Controller.UNKNOWN;
    private int switchings;
    private int initCommands;
    private int restarts;

    /** The bytes that have been stored since the address was last set. */
    private int stored;

    private boolean addressed;
    private boolean everAddressed;
    private boolean restarted;
    private boolean hidden;

    PageWatch(ScannedController emulator, ScannedHooks hooks) {
        this.emulator = emulator;
        this.hooks = hooks;
        registers = emulator.registers;
        lost = new LostCommands(emulator);
        runs = new DataRuns(emulator.mounting.panel());
    }

    /** Takes an opcode or a parameter, once it has acted. */
    void command(CommandRow command, Instruction instruction) {
        if (instruction.parameter > 0) {
            lost.parameter(instruction, command);
        }
        if (instruction.awaitsMore) {
            return;
        }
        if (command.role() == Operation.Role.ADDRESS) {
            addressed();
            stored = 0;
        } else {
            setting(command, instruction);
        }
        if (!emulator.painter.isLit()) {
            visibility = visibility.switchedOff(
                    instruction, command, registers.isOn(ASLEEP) ? "powered down" : "switched off");
        } else if (registers.isKnown(DISPLAY)) {
            visibility = visibility.switchedOn();
        }
        hooks.command(command, instruction);
    }

    private void setting(CommandRow command, Instruction instruction) {
        latestSetting = instruction.copyAs(command);
        if (registers.isKnown(DISPLAY) && registers.get(DISPLAY) != display) {
            display = registers.get(DISPLAY);
            switchings++;
        }
        if (command.sets(POWER) && registers.isOn(POWER)) {
            unpowered.excuse();
        }
        if (command.does(Action.INIT) && ++initCommands == COMMANDS_IN_A_RESTART && runs.latestStart() != null) {
            runs.end();
            restarted = true;
            restarts++;
        }
    }

    private void addressed() {
        runs.end();
        addressed = true;
        everAddressed = true;
    }

    void reset() {
        visibility = visibility.wasReset();
        addressed();
        hooks.reset();
    }

    /** Comes before the pointer moves on. */
    void written(Instruction write) {
        if (!emulator.painter.isLit()) {
            visibility = visibility.writtenInTheDark(write, RamOperation.WRITE);
        }
        if (write.address >= 0) {
            stored(write);
        }
        if (restarted) {
            afterRestart(write);
        }
        initCommands = 0;
        addressed = false;
        hidden = registers.isOn(ALL_ON);
        lost.written(write);
        runs.add(write);
        if (runs.hasOverrun(emulator.ram.columns()) && registers.isFresh() && !emulator.pointer().carries) {
            runs.overran((registers.has(X_LAST) ? "Send 20 00 for horizontal addressing mode. Or: " : "")
                    + "Set the page and the column before each page: B0 10 00, B1 10 00 and so on.");
        }
    }

    private void stored(Instruction write) {
        hooks.stored(write, ++stored);
        if (!registers.isOn(POWER) && registers.has(POWER) && unpowered.isOpen()) {
            unpowered.see(
                    Findings.DISPLAY_OFF.advising(hooks.powerFix()),
                    write,
                    RamOperation.WRITE,
                    () -> "the display is written to, but " + phrase("unpowered", "its supply is never switched on"));
        }
    }

    private String phrase(String name, String otherwise) {
        return emulator.chip.phrase(name, otherwise);
    }

    /** The commands that put the pointer at the top left. */
    private String home() {
        return emulator.pointer().carries ? phrase("home", PAGE_HOME) : PAGE_HOME;
    }

    private String inversion(boolean on) {
        return on ? phrase("inverse", "A7") : phrase("normal", "A6");
    }

    private DataRuns.Path pointerPath() {
        Pointer pointer = emulator.pointer();
        return pointer.carries
                ? new DataRuns.Path(pointer.across.length(), pointer.down.length(), pointer.vertical)
                : new DataRuns.Path(emulator.ram.columns(), 1, false);
    }

    private void afterRestart(Instruction write) {
        restarted = false;
        boolean atStart = registers.get(Y) == registers.get(Y_FIRST) && registers.get(X) == registers.get(X_FIRST);
        if (!addressed && !atStart && write.address >= 0 && pointerPath().pages() > 1) {
            stale.see(
                    ChipFindings.STALE_POINTER.advising(
                            "Send " + home() + " before each frame: an init does not move the pointer."),
                    write,
                    RamOperation.WRITE,
                    () ->
                            "the firmware restarts in mid-frame and never resets the address, so the new frame starts at page "
                                    + registers.get(Y) + ", column " + registers.get(X));
        }
    }

    void finish(Diagnostics diagnostics) {
        unpowered.report(diagnostics);
        hooks.finish(diagnostics);
        Instruction drawing = runs.latestStart();
        if (drawing != null || latestSetting != null) {
            judge(new Advice(diagnostics, registers, drawing != null ? drawing : latestSetting), diagnostics);
        }
        visibility.finish(diagnostics, "the display", phrase("switch-on", "display on (AF)"));
    }

    private void judge(Advice advice, Diagnostics diagnostics) {
        ShownRam shown = new ShownRam(emulator.painter);
        lost.judge(advice, switchings > 1);
        judgeModes(advice, shown);
        if (runs.latestStart() != null) {
            judgeData(advice, diagnostics, shown);
        } else if (registers.isFresh()) {
            advice.give(
                    Hints.NOTHING_DRAWN,
                    "the chip is set up, but its RAM is never written or cleared",
                    "Send a frame after the init. Most libraries do that only in display(), show() or sendBuffer().");
        }
        hooks.advise(advice);
    }

    private void judgeData(Advice advice, Diagnostics diagnostics, ShownRam shown) {
        DataRuns.Path window = pointerPath();
        boolean fresh = registers.isFresh();
        boolean explained = stale.report(diagnostics);
        explained |= runs.reportOverrun(diagnostics);
        if (!explained
                && !runs.judgeBuffer(advice, window, emulator.mounting.panel().width(), fresh && !shown.isWhole())) {
            runs.judgeLength(advice, window);
        }
        if (registers.has(MIRROR_X)) {
            MountingCheck fit = new MountingCheck(advice, emulator.mounting, registers);
            fit.judgeDirections(emulator.setup.option(Mounting.UPRIGHT).isPresent(), emulator.sideways);
            if (!emulator.sideways) {
                fit.judgeRows();
                if (!fit.judgeColumns(
                                emulator.setup.option(ModuleOption.OFFSET).isPresent(),
                                runs.firstColumn(),
                                runs.width())
                        && advice.complainsOf(Symptom.SHIFTED)) {
                    hooks.adviseOnColumns(advice);
                }
            }
        }
        if (fresh) {
            shown.judgeCover(advice);
        }
        shown.judgeContent(advice);
        if (advice.wants(Hints.BYTE_LAYOUT)) {
            byte[] run = runs.latestLong();
            if (window.pages() > 1 && run.length > 0) {
                ByteLayout.judge(advice, run, window);
            } else if (shown.isWhole()) {
                shown.judgeLayout(advice);
            }
        }
        if (!everAddressed && fresh && !emulator.setup.has(Pin.RST)) {
            advice.give(
                    Hints.UNSET_POINTER,
                    "the address is never set, so drawing starts wherever the pointer was left",
                    "Send " + home() + " before each frame.");
        }
    }

    private void judgeModes(Advice advice, ShownRam shown) {
        if (registers.isOn(ALL_ON) && emulator.painter.isLit()) {
            boolean complaint = advice.complainsOf(Symptom.DARK) || advice.complainsOf(Symptom.BLANK);
            if (hidden || complaint) {
                advice.give(
                        ChipFindings.ALL_ON,
                        ALL_ON,
                        "the test mode with all dots on (entire display on) is left on, which hides the RAM",
                        "Send " + phrase("show-ram", "A4") + ".");
            }
        }
        boolean inverse = registers.isOn(INVERSE);
        if (inverse || advice.complainsOf(Symptom.NEGATIVE)) {
            advice.give(
                    Hints.TRY_INVERSION,
                    INVERSE,
                    inverse
                            ? "inverse display (" + inversion(true) + ") is left on"
                            : shown.isMostlySet()
                                    ? "the picture's bytes are inverted: most bits are 1, in normal display mode"
                                    : "the display is in normal mode, and this glass may need inverse",
                    "Send " + inversion(!inverse) + ".");
        }
        if (restarts > 1) {
            advice.give(
                    Hints.REPEATED_BLANKING.atOdds(60),
                    "the init is sent again " + restarts + " times between drawings",
                    "Send it once. If the firmware does, the host is restarting: check its supply and its watchdog.");
        } else if (switchings >= OFTEN) {
            advice.give(
                    Hints.REPEATED_BLANKING.atOdds(60),
                    DISPLAY,
                    "the display is switched off and on again and again",
                    "Leave it on while drawing.");
        } else if (runs.wipes() > 1) {
            advice.give(
                    Hints.REPEATED_BLANKING.atOdds(60),
                    "the screen is cleared before each redraw",
                    "Clear only the buffer, and send each frame once.");
        }
    }
}
