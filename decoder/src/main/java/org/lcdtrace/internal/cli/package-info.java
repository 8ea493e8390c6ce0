/** Internal: the command line. */
@NullMarked
package org.lcdtrace.internal.cli;

import org.jspecify.annotations.NullMarked;
