/** Internal: a result, in each format. */
@NullMarked
package org.lcdtrace.internal.report;

import org.jspecify.annotations.NullMarked;
