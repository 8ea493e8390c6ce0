/** Internal: how well a reading of the pins explains their traffic, and which chip and glass it points to. */
@NullMarked
package org.lcdtrace.internal.identify.fit;

import org.jspecify.annotations.NullMarked;
