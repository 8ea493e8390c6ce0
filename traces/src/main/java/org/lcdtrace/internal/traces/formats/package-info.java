/** Tells the formats apart, and opens a capture with the right reader. */
@NullMarked
package org.lcdtrace.internal.traces.formats;

import org.jspecify.annotations.NullMarked;
