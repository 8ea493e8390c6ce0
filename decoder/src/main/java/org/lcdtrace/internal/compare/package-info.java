/** Where two captures of one display part ways. */
@NullMarked
package org.lcdtrace.internal.compare;

import org.jspecify.annotations.NullMarked;
