/** Internal: one pass over a capture, from the user's settings to a result. */
@NullMarked
package org.lcdtrace.internal.analysis;

import org.jspecify.annotations.NullMarked;
