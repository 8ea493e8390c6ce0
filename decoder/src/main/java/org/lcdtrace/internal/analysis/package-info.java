/** Internal: one pass over a capture, and its result. */
@NullMarked
package org.lcdtrace.internal.analysis;

import org.jspecify.annotations.NullMarked;
