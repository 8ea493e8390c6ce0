/** Internal: from pin changes to transfers, instructions, emulated memory and the glass. */
@NullMarked
package org.lcdtrace.internal.protocols;

import org.jspecify.annotations.NullMarked;
