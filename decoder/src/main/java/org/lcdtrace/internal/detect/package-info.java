/** Internal: finds the bus, the pins, the controller and the panel from the traffic alone. */
@NullMarked
package org.lcdtrace.internal.detect;

import org.jspecify.annotations.NullMarked;
