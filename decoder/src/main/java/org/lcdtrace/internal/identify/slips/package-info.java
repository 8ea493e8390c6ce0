/** Internal: faults in the wiring that would explain traffic which makes no sense as it is. */
@NullMarked
package org.lcdtrace.internal.identify.slips;

import org.jspecify.annotations.NullMarked;
