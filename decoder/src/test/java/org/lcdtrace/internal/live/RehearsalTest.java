package org.lcdtrace.internal.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.settings.Setting;
import org.lcdtrace.internal.settings.Settings;

class RehearsalTest {
    /** One that detection refused would stop watch before it began. */
    @Test
    void everySceneIsTakenForADisplay() {
        assertThat(Rehearsal.steps(Settings.NONE))
                .isNotEmpty()
                .allSatisfy(step -> assertThatCode(step::run).doesNotThrowAnyException());
    }

    @Test
    void aKnownModuleNeedsNoSearchRehearsed() {
        assertThat(Rehearsal.steps(Settings.NONE.with(Setting.MODULE, "ssd1306-128x64")))
                .hasSize(1);
    }
}
