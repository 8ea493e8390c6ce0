/** Internal: limits, three-way verdicts, slack statistics and the datasheet tables. */
@NullMarked
package org.lcdtrace.internal.timing;

import org.jspecify.annotations.NullMarked;
