/** Internal: writing files safely, for the command line and the REPL. */
@NullMarked
package org.lcdtrace.internal.output;

import org.jspecify.annotations.NullMarked;
