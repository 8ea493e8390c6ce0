/**
 * The ST7920, from Sitronix's datasheet V4.0 (2008). Page numbers refer to it.
 *
 * <p>Its basic instructions are the HD44780's, but memory is addressed in 16-bit words, and a second instruction set
 * reuses the same codes. The chip scans 256x32 dots, which a 128x64 glass folds in two. Text and graphics are XORed. The
 * serial bus uses the pins marked E, R/W and RS, its select is active high, and it cannot be read. Working drivers run
 * well inside the printed execution times.
 */
@NullMarked
@BuildsOn("hd44780")
package org.lcdtrace.internal.protocols.controllers.st7920;

import org.jspecify.annotations.NullMarked;
import org.lcdtrace.internal.protocols.module.BuildsOn;
