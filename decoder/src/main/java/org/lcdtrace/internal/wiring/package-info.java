/** Internal: which channel of a capture is which pin, by name and by the user's word. */
@NullMarked
package org.lcdtrace.internal.wiring;

import org.jspecify.annotations.NullMarked;
