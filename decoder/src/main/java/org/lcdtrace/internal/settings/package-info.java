/** Internal: the user's options. */
@NullMarked
package org.lcdtrace.internal.settings;

import org.jspecify.annotations.NullMarked;
