/** Internal: bytes, encodings, numbers and delimited rows, for every reader of text. */
@NullMarked
package org.lcdtrace.internal.traces.text;

import org.jspecify.annotations.NullMarked;
