/** Pins, and the transfers that cross them. */
@NullMarked
package org.lcdtrace.internal.protocols.signal;

import org.jspecify.annotations.NullMarked;
