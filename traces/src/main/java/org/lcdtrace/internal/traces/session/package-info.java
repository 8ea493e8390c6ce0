/** Internal: analyzers' session files, which are ZIP archives of raw samples. */
@NullMarked
package org.lcdtrace.internal.traces.session;

import org.jspecify.annotations.NullMarked;
