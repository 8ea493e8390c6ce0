/** Internal: any moment of a capture, at once. */
@NullMarked
package org.lcdtrace.internal.index;

import org.jspecify.annotations.NullMarked;
