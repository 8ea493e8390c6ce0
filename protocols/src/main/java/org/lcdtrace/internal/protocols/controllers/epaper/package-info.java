/**
 * E-paper: Solomon's SSD1680 (Rev 0.14) and SSD1681, and UltraChip's UC8151 (UC8151d 0.6), also sold as IL0373.
 *
 * <p>Writing the RAM never changes the glass. A refresh does, and the picture then outlasts a reset. BUSY is active
 * high on Solomon's chips and low on UltraChip's. Only a reset pulse ends a deep sleep.
 */
@NullMarked
package org.lcdtrace.internal.protocols.controllers.epaper;

import org.jspecify.annotations.NullMarked;
