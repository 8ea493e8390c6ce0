/** Internal: a capture that is still arriving. */
@NullMarked
package org.lcdtrace.internal.live;

import org.jspecify.annotations.NullMarked;
