/** Internal: which module a capture is of, and how it is wired. */
@NullMarked
package org.lcdtrace.internal.identify;

import org.jspecify.annotations.NullMarked;
