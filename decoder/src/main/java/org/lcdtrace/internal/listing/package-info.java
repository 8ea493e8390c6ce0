/** Internal: the instructions, in each format. */
@NullMarked
package org.lcdtrace.internal.listing;

import org.jspecify.annotations.NullMarked;
