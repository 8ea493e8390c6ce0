/** Internal: the KS0108, after Samsung's KS0108B datasheet of 1997. A read gives the latch that the previous read loaded, and status bit 5 is 1 when the display is off. */
@NullMarked
package org.lcdtrace.internal.protocols.ks0108;

import org.jspecify.annotations.NullMarked;
