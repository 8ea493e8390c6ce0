/** Internal: the REPL. */
@NullMarked
package org.lcdtrace.internal.repl;

import org.jspecify.annotations.NullMarked;
