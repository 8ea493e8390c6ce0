/** Edges to words, with the edges judged. A link knows no controller. */
@NullMarked
package org.lcdtrace.internal.protocols.link;

import org.jspecify.annotations.NullMarked;
