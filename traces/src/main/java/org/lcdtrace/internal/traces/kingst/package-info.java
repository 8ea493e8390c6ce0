/** Internal: the sessions that KingstVIS saves, with a list of edges for each channel. */
@NullMarked
package org.lcdtrace.internal.traces.kingst;

import org.jspecify.annotations.NullMarked;
