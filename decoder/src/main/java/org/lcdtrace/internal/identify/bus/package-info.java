/** Internal: which channels are a bus's pins, judging by the signals. */
@NullMarked
package org.lcdtrace.internal.identify.bus;

import org.jspecify.annotations.NullMarked;
