/** Internal: the HD44780 and its clones, after Hitachi's HD44780U datasheet ADE-207-272(Z) of 1999. */
@NullMarked
package org.lcdtrace.internal.protocols.hd44780;

import org.jspecify.annotations.NullMarked;
