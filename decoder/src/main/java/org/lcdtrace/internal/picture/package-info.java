/** Internal: the glass as text, terminal art, PNG, PBM and GIF. */
@NullMarked
package org.lcdtrace.internal.picture;

import org.jspecify.annotations.NullMarked;
