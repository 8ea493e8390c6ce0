/** The library's public API; start at {@link org.lcdtrace.Lcdtrace}. Everything under {@code org.lcdtrace.internal} may change in any release. */
@NullMarked
package org.lcdtrace;

import org.jspecify.annotations.NullMarked;
