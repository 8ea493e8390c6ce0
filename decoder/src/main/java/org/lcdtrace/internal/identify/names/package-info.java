/** Internal: what the options and the channels' names say about the pins. */
@NullMarked
package org.lcdtrace.internal.identify.names;

import org.jspecify.annotations.NullMarked;
