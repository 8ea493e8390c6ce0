/** Internal: rows of levels, and the ways to hold, filter and pass them on. */
@NullMarked
package org.lcdtrace.internal.traces.rows;

import org.jspecify.annotations.NullMarked;
