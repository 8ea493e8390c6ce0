/**
 * The colour controllers that share MIPI's Display Command Set: Sitronix's ST7735S (V1.4) and ST7789V (V1.3), and Ilitek's
 * ILI9341 (V1.11); and the ST7796S (V1.2), ILI9486L (V0.06), ILI9163C (V0.10) and GC9A01A (1.0). What is known of the ILI9488,
 * HX8357 and ILI9342 comes from drivers.
 *
 * <p>D/C is high for a command's parameters, so no table is needed to tell where one ends. The RAM is often larger than the
 * glass. Straps and the glass itself mirror the picture, swap red with blue and invert it, all unseen on the bus, and drivers
 * set MADCTL and inversion to undo that. After a reset a pixel has 18 bits, although nearly every driver sends 16.
 */
@NullMarked
package org.lcdtrace.internal.protocols.controllers.dcs;

import org.jspecify.annotations.NullMarked;
