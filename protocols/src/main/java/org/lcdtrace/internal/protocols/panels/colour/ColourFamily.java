package org.lcdtrace.internal.protocols.panels.colour;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.diagnosis.Diagnostics;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.module.BusType;
import org.lcdtrace.internal.protocols.module.DetectionHints;
import org.lcdtrace.internal.protocols.module.ModuleOption;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.WideBus;
import org.lcdtrace.internal.protocols.signal.Traffic;
import org.lcdtrace.internal.protocols.table.Chip;
import org.lcdtrace.internal.protocols.table.CommandRow;
import org.lcdtrace.internal.protocols.table.TableFamily;

/** Colour modules. A size is given upright. Where the traffic suits several chips, the first is taken. */
public final class ColourFamily extends TableFamily {
    public static final List<ColourFamily> ALL = Chip.builtInNames("colour").stream()
            .map(name -> new ColourFamily(name, null))
            .toList();
    public static final List<ModuleOption<?>> OPTIONS =
            List.of(Placement.UPRIGHT, ModuleOption.OFFSET, ColourPainter.Needs.OPTION);
    public static final Map<String, BusType> BUSES_WITH_WIDE = ImmutableMap.<String, BusType>builder()
            .putAll(BUSES)
            .put("8080-16", new WideBus(ColourFamily::movesPixels))
            .buildOrThrow();

    private static final int TRANSFERS_FOR_START = 100_000;

    public ColourFamily(String name, @Nullable Chip chip) {
        super(name, chip);
    }

    static ColourFamily named(String name) {
        return named(ALL, name);
    }

    private static boolean movesPixels(int opcode) {
        CommandRow row = requireNonNull(Chip.builtIn("dcs").table().command(opcode));
        return row.role() == Operation.Role.ADDRESS && !WindowBytes.isSetBy(row);
    }

    /** Whether it has 480 rows. Those chips are also sold behind shift registers that turn SPI into their 16-bit bus. */
    boolean isLarge() {
        return chip().has("quirks", "large");
    }

    /** Whether it is sold so widely that it is taken without a sign of its own. */
    boolean isCommon() {
        return chip().has("quirks", "common");
    }

    @Override
    public boolean supports(int width, int height) {
        return super.supports(width, height) && (height >= width || isLandscape());
    }

    @Override
    public String sizes() {
        return super.sizes() + (isLandscape() ? "" : ", given upright: the shorter side first");
    }

    private boolean isLandscape() {
        return largest().width() > largest().height();
    }

    @Override
    protected Map<String, BusType> busesByName() {
        return BUSES_WITH_WIDE;
    }

    @Override
    public List<ModuleOption<?>> options() {
        return OPTIONS;
    }

    /** The first windows show which kind of glass the firmware is written for. */
    @Override
    public Controller create(Setup setup, IntFunction<Traffic> ahead) {
        List<Placement> kinds = Placement.of(chip(), setup);
        Traffic traffic = ahead.apply(TRANSFERS_FOR_START);
        Padding padding = new Padding(chip().table());
        boolean padded = isLarge()
                && !setup.bus().isParallel()
                && padding.isIn(padding.commands(replayed(traffic, instruction -> {})));
        Controller trial = new ColourController(chip(), setup, kinds.get(0), Placement.upright(chip()), padded);
        DrawnWindows windows =
                new DrawnWindows(replayed(traffic, instruction -> trial.execute(instruction, Diagnostics.NONE)));
        Placement placement = windows.best(kinds);
        return new ColourController(chip(), setup, placement, windows.supposedMadctl(placement), padded);
    }

    /** Each transfer in one reused instruction, once an action has had it. */
    private static Iterable<Instruction> replayed(Traffic traffic, Consumer<Instruction> action) {
        Instruction instruction = new Instruction();
        return () -> IntStream.range(0, traffic.size())
                .mapToObj(index -> {
                    action.accept(traffic.get(index, instruction));
                    return instruction;
                })
                .iterator();
    }

    @Override
    public DetectionHints detection() {
        return new ColourDetection(this);
    }
}
