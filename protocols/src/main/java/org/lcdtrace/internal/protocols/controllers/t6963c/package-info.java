/**
 * The T6963C, from Toshiba's datasheet (2002). Page numbers refer to it.
 *
 * <p>Parameters come before their command, low byte first, and C/D is high for a command. Text, graphics and glyphs
 * share one RAM at addresses that the firmware chooses. The ROM's codes are ASCII less 0x20. In auto mode only the auto
 * reset is a command. The datasheet gives no execution times, and asks for a status check before every access.
 */
@NullMarked
package org.lcdtrace.internal.protocols.controllers.t6963c;

import org.jspecify.annotations.NullMarked;
