/** Voltages in, pin changes out, with the shape of each edge kept for judging. */
@NullMarked
package org.lcdtrace.internal.traces.analog;

import org.jspecify.annotations.NullMarked;
