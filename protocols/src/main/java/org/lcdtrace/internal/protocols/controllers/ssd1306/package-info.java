/**
 * The OLED controllers: Solomon's SSD1306 (Rev 1.5), SSD1309 and SSD1315, and Sino Wealth's SH1106 (V2.2).
 *
 * <p>Modules with the SSD1306 and the SH1106 look alike and are sold as each other. But the SH1106 has 132 columns, of which
 * the glass shows 2 to 129, and has only page addressing. The SSD1306 stays dark until its charge pump is switched on. A
 * glass of 32 rows is wired to other COM pads than one of 64. Drivers use the page commands in every addressing mode, and
 * that works, although the datasheet allows them only in page mode.
 */
@NullMarked
@BuildsOn("pagemode")
package org.lcdtrace.internal.protocols.controllers.ssd1306;

import org.jspecify.annotations.NullMarked;
import org.lcdtrace.internal.protocols.module.BuildsOn;
