/**
 * The panel of the colour chips, which share MIPI's Display Command Set.
 *
 * <p>D/C is high for a command's parameters, so no table is needed to tell where one ends. The RAM is often larger than
 * the glass. Straps and the glass itself mirror the picture, swap red with blue and invert it, all unseen on the bus, and
 * drivers set MADCTL and inversion to undo that.
 */
@NullMarked
package org.lcdtrace.internal.protocols.panels.colour;

import org.jspecify.annotations.NullMarked;
