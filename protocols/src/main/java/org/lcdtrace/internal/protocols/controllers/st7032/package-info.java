/**
 * The HD44780's relatives that sit on a serial bus themselves: the ST7032, from Sitronix's datasheet V1.4 (2008), and the
 * AiP31068, from I-CORE's (2012). Page numbers refer to the former.
 *
 * <p>On I2C both answer at 3E only and cannot be read, so an acknowledge does not mean ready. The ST7032 makes its own
 * drive voltage, which is off after a reset. A second instruction table sets it, with the codes of the shifts and of
 * the CGRAM addresses.
 */
@NullMarked
@BuildsOn("hd44780")
package org.lcdtrace.internal.protocols.controllers.st7032;

import org.jspecify.annotations.NullMarked;
import org.lcdtrace.internal.protocols.module.BuildsOn;
