/** Internal: what every capture format has in common. Times are picoseconds on the capture's own axis. */
@NullMarked
package org.lcdtrace.internal.traces;

import org.jspecify.annotations.NullMarked;
