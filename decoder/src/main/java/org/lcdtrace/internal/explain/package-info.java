/** Internal: from findings and an expected screen to the cause. */
@NullMarked
package org.lcdtrace.internal.explain;

import org.jspecify.annotations.NullMarked;
