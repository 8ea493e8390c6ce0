package org.lcdtrace.internal.protocols.panels.scanned;

import static org.lcdtrace.internal.protocols.table.RegisterRole.COM_ALTERNATE;
import static org.lcdtrace.internal.protocols.table.RegisterRole.MIRROR_X;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Box;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.table.Chip;
import org.lcdtrace.internal.protocols.table.ChipLine;
import org.lcdtrace.internal.protocols.table.TableFamily;

/** Modules with a page-mode chip. */
public final class ScannedFamily extends TableFamily {
    public static final List<ScannedFamily> ALL = Chip.builtInNames("scanned").stream()
            .map(name -> new ScannedFamily(name, null))
            .toList();

    /** Those that any of them has. The last is only for a chip with a choice of COM pads. */
    public static final List<ModuleOption<?>> OPTIONS =
            List.of(ModuleOption.I2C_ADDRESS, Mounting.UPRIGHT, ModuleOption.OFFSET, PadWiring.COM_PINS);

    /** The sets of hooks that a file can name. */
    private enum Hooks {
        NONE,
        OLED,
        SIDEWAYS_OLED,
        LCD,
        PCD8544
    }

    public ScannedFamily(String name, @Nullable Chip chip) {
        super(name, chip);
    }

    static ScannedFamily named(String name) {
        return named(ALL, name);
    }

    /** A row beyond the last whole page is for icons. */
    @Override
    protected Box largest() {
        return new Box(0, 0, chip().ram().width(), chip().ram().height() / Byte.SIZE * Byte.SIZE);
    }

    /** A chip that cannot be mirrored is sold on one glass. */
    private boolean isFixed() {
        return !chip().table().has(MIRROR_X);
    }

    @Override
    public boolean supports(int width, int height) {
        return isFixed() ? width == largest().width() && height == largest().height() : super.supports(width, height);
    }

    @Override
    public String sizes() {
        return isFixed() ? largest().width() + "x" + largest().height() : super.sizes();
    }

    @Override
    public List<ModuleOption<?>> options() {
        return isFixed()
                ? List.of()
                : chip().table().has(COM_ALTERNATE) ? OPTIONS : OPTIONS.subList(0, OPTIONS.size() - 1);
    }

    @Override
    public Controller create(Setup setup, IntFunction<Traffic> ahead) {
        Function<ScanWiring, FirstDrawing> trial =
                wiring -> FirstDrawing.of(new ScannedController(this, setup, wiring), ahead);
        ScanWiring wiring;
        if (isFixed()) {
            wiring = new Mounting(setup.panel(), 0, 0, 0, 0);
        } else if (chip().has("panel", "sideways")) {
            wiring = SidewaysWiring.drivenBy(setup, trial);
        } else if (chip().table().has(COM_ALTERNATE)) {
            wiring = PadWiring.drivenBy(chip(), setup, trial);
        } else {
            wiring = Mounting.drivenBy(chip(), setup, trial);
        }
        return new ScannedController(this, setup, wiring);
    }

    private Hooks hooks() {
        ChipLine line = chip().line("hooks");
        return line.text().isEmpty() ? Hooks.NONE : line.choice(Hooks.values(), line.text(), "a set of hooks");
    }

    ScannedHooks hooksFor(ScannedController emulator) {
        return switch (hooks()) {
            case NONE -> new ScannedHooks(emulator);
            case OLED -> new OledHooks(emulator);
            case SIDEWAYS_OLED -> new SidewaysHooks(emulator);
            case LCD -> new LcdHooks(emulator);
            case PCD8544 -> new Pcd8544Hooks(emulator);
        };
    }

    @Override
    public DetectionHints detection() {
        return switch (hooks()) {
            case OLED -> new OledDetection(chip());
            case SIDEWAYS_OLED -> new SidewaysDetection(chip());
            case LCD -> new LcdDetection(chip());
            case NONE, PCD8544 -> () -> new PageGrammar(chip().drivers());
        };
    }
}
