/** Internal: the REPL, and the index that lets it move through a capture in either direction. */
@NullMarked
package org.lcdtrace.internal.repl;

import org.jspecify.annotations.NullMarked;
