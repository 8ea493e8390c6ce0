/** Internal: the one-file HTML report. */
@NullMarked
package org.lcdtrace.internal.html;

import org.jspecify.annotations.NullMarked;
