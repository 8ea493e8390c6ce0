package org.lcdtrace.internal.identify.fit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.module.ChannelActivity;
import org.lcdtrace.internal.protocols.module.Setup;
import org.lcdtrace.internal.protocols.module.Wiring;

/**
 * The variant of a chip and the glass that all of the look-ahead points to.
 *
 * @param objection why even they do not explain the traffic
 */
public record GlassChoice(Wiring wiring, @Nullable String objection) {
    /** What the user has settled is kept. */
    public static GlassChoice of(ChannelActivity activity, Wiring wiring, boolean chipGiven, boolean panelGiven) {
        Setup setup = wiring.setup();
        TrialRun trial = TrialRun.overAll(activity, wiring);
        if (!chipGiven) {
            Setup variant = setup.family().detection().fitChip(setup, trial.instructions);
            trial = variant.family().equals(setup.family()) ? trial : TrialRun.overAll(activity, wiring.with(variant));
            setup = variant;
        }
        List<Instruction> instructions = trial.instructions;
        Setup fitted = panelGiven ? setup : setup.family().detection().fitPanel(setup, instructions);
        boolean sold = fitted.family().usualPanels().stream()
                .anyMatch(panel -> panel.name().equals(fitted.panel().name()));
        return new GlassChoice(
                wiring.with(fitted.family().detection().fitStraps(fitted, rows -> instructions)),
                trial.objection(!sold).orElse(null));
    }
}
