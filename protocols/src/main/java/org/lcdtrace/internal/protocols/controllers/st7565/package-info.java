/**
 * The page-mode LCD controllers: Sitronix's ST7565R (V1.7), ST7565P and ST7567A, and UltraChip's UC1701x.
 *
 * <p>They have 132 columns and a 65th row for icons. Makers attach the glass either way up and at any of the first five
 * columns, so no setting is upright for all. The glass stays blank until the power circuits are switched on. Display off
 * with all dots on is the power save, which is how u8g2's init ends.
 */
@NullMarked
@BuildsOn("pagemode")
package org.lcdtrace.internal.protocols.controllers.st7565;

import org.jspecify.annotations.NullMarked;
import org.lcdtrace.internal.protocols.module.BuildsOn;
