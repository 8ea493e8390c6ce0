/** Internal: Saleae Logic 2's binary export, a file of transition times for each channel. */
@NullMarked
package org.lcdtrace.internal.traces.saleae;

import org.jspecify.annotations.NullMarked;
