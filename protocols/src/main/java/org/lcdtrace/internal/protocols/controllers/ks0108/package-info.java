/**
 * The KS0108, from Samsung's KS0108B datasheet (1997). Page numbers refer to it.
 *
 * <p>Each chip drives 64 columns, and the module's wiring decides whether its select line is active high or low. The
 * column wraps but the page never advances. A read returns the output latch, so the first one after an address is a
 * dummy. Status bit 5 is set when the display is off, not on.
 */
@NullMarked
package org.lcdtrace.internal.protocols.controllers.ks0108;

import org.jspecify.annotations.NullMarked;
