/** Internal: times and rates as they are written, and the sample grid that times lie on. */
@NullMarked
package org.lcdtrace.internal.traces.time;

import org.jspecify.annotations.NullMarked;
