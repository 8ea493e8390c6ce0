/** Internal: delimited text, built from general parts: preamble, header, time column, and bit, bus and analog columns. */
@NullMarked
package org.lcdtrace.internal.traces.csv;

import org.jspecify.annotations.NullMarked;
