/** Internal: buses, which turn rows of pins into transfers and judge their edges. */
@NullMarked
package org.lcdtrace.internal.protocols.bus;

import org.jspecify.annotations.NullMarked;
