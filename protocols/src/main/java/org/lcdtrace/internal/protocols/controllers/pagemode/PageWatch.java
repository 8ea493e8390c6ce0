package org.lcdtrace.internal.protocols.controllers.pagemode;

import org.lcdtrace.internal.protocols.advice.FirstSighting;
import org.lcdtrace.internal.protocols.diagnosis.ChipFindings;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.diagnosis.Hints;
import org.lcdtrace.internal.protocols.diagnosis.Symptom;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.signal.Pin;

/** Follows a chip's traffic, and at the end says why the glass does not show what was meant. */
final class PageWatch {
    private static final int COMMANDS_IN_A_RESTART = 4;
    /** A setting that changes this often is no part of one start-up. */
    private static final int OFTEN = 6;

    final CommandHistory history = new CommandHistory();
    final DataRuns runs;
    private final PageController<?> chip;
    private final FirstSighting stale = new FirstSighting();
    private int initCommands;
    private int restarts;
    private boolean addressed;
    private boolean everAddressed;
    private boolean restarted;
    private boolean hidden;

    PageWatch(PageController<?> chip) {
        this.chip = chip;
        runs = new DataRuns(chip.glass.panel());
    }

    void addressed() {
        runs.end();
        addressed = true;
        everAddressed = true;
    }

    void initCommand() {
        if (++initCommands == COMMANDS_IN_A_RESTART && runs.latestStart() != null) {
            runs.end();
            restarted = true;
            restarts++;
        }
    }

    /** Comes before the pointer moves on. */
    void written(Instruction write) {
        if (restarted) {
            afterRestart(write);
        }
        initCommands = 0;
        addressed = false;
        hidden = chip.registers.isOn(PageRegister.ALL_ON);
        runs.add(write);
        if (runs.hasOverrun(chip.columns) && chip.registers.isFresh() && !chip.crossesPages()) {
            runs.overran(chip.nextPageAdvice());
        }
    }

    private void afterRestart(Instruction write) {
        restarted = false;
        boolean atStart = chip.page == chip.registers.get(PageRegister.FIRST_PAGE)
                && chip.column == chip.registers.get(PageRegister.FIRST_COLUMN);
        if (!addressed && !atStart && write.address >= 0 && chip.pointerPath().pages() > 1) {
            stale.see(
                    ChipFindings.STALE_POINTER.advising(
                            "Send " + chip.home() + " before each frame: an init does not move the pointer."),
                    write,
                    RamOperation.WRITE,
                    () ->
                            "the firmware restarts in mid-frame and never resets the address, so the new frame starts at page "
                                    + chip.page + ", column " + chip.column);
        }
    }

    void finish(Diagnostics diagnostics, ShownRam shown) {
        Instruction drawing = runs.latestStart();
        Instruction latest = drawing != null ? drawing : history.latest();
        if (latest == null) {
            return;
        }
        Advice advice = new Advice(diagnostics, history, latest);
        history.judge(advice, chip.registers);
        judgeModes(advice, shown);
        if (drawing != null) {
            judgeData(advice, diagnostics, shown);
        } else if (chip.registers.isFresh()) {
            advice.give(
                    Hints.NOTHING_DRAWN,
                    "the chip is set up, but its RAM is never written or cleared",
                    "Send a frame after the init. Most libraries do that only in display(), show() or sendBuffer().");
        }
        chip.advise(advice);
    }

    private void judgeData(Advice advice, Diagnostics diagnostics, ShownRam shown) {
        DataRuns.Window window = chip.pointerPath();
        boolean fresh = chip.registers.isFresh();
        boolean explained = stale.report(diagnostics);
        explained |= runs.reportOverrun(diagnostics);
        if (!explained && !runs.judgeBuffer(advice, window, chip.glass.panel().width(), fresh && !shown.isWhole())) {
            runs.judgeLength(advice, window);
        }
        if (chip.registers.has(PageRegister.REMAP)) {
            GlassFit fit = new GlassFit(advice, chip.glass, chip.registers);
            fit.judgeDirections(chip.setup.option(PageGlass.UPRIGHT).isPresent(), chip.isSideways());
            if (!chip.isSideways()) {
                fit.judgeRows();
                if (!fit.judgeColumns(
                                chip.setup.option(ModuleOption.OFFSET).isPresent(), runs.firstColumn(), runs.width())
                        && advice.complainsOf(Symptom.SHIFTED)) {
                    chip.adviseOnColumns(advice);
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
        if (!everAddressed && fresh && !chip.setup.has(Pin.RST)) {
            advice.give(
                    Hints.UNSET_POINTER,
                    "the address is never set, so drawing starts wherever the pointer was left",
                    "Send " + chip.home() + " before each frame.");
        }
    }

    private void judgeModes(Advice advice, ShownRam shown) {
        if (chip.registers.isOn(PageRegister.ALL_ON) && chip.isLit()) {
            boolean complaint = advice.complainsOf(Symptom.DARK) || advice.complainsOf(Symptom.BLANK);
            if (hidden || complaint) {
                advice.give(
                        ChipFindings.ALL_ON,
                        PageRegister.ALL_ON,
                        "the test mode with all dots on (entire display on) is left on, which hides the RAM",
                        "Send " + chip.showRam() + ".");
            }
        }
        boolean inverse = chip.registers.isOn(PageRegister.INVERSE);
        if (inverse || advice.complainsOf(Symptom.NEGATIVE)) {
            advice.give(
                    Hints.TRY_INVERSION,
                    PageRegister.INVERSE,
                    inverse
                            ? "inverse display (" + chip.inversion(true) + ") is left on"
                            : shown.isMostlySet()
                                    ? "the picture's bytes are inverted: most bits are 1, in normal display mode"
                                    : "the display is in normal mode, and this glass may need inverse",
                    "Send " + chip.inversion(!inverse) + ".");
        }
        if (restarts > 1) {
            advice.give(
                    Hints.REPEATED_BLANKING.atOdds(60),
                    "the init is sent again " + restarts + " times between drawings",
                    "Send it once. If the firmware does, the host is restarting: check its supply and its watchdog.");
        } else if (history.changes(PageRegister.DISPLAY) >= OFTEN) {
            advice.give(
                    Hints.REPEATED_BLANKING.atOdds(60),
                    PageRegister.DISPLAY,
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
