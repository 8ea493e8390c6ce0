/** Internal: value change dumps, from simulators and analyzers. */
@NullMarked
package org.lcdtrace.internal.traces.vcd;

import org.jspecify.annotations.NullMarked;
