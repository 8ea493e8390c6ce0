/**
 * The HD44780 and its clones, from Hitachi's HD44780U datasheet (ADE-207-272, 1999). Page numbers refer to it.
 *
 * <p>The chip starts in 8-bit mode even where only four data lines are wired, and nothing resynchronises its nibbles but
 * three function sets in a row. It ignores whatever arrives while it is busy. Its two lines are not adjacent in memory,
 * and a four-row glass continues them: row 3 follows row 1. A 40x4 module is two chips with an enable line each. The
 * first read after a write returns stale data.
 */
@NullMarked
package org.lcdtrace.internal.protocols.controllers.hd44780;

import org.jspecify.annotations.NullMarked;
