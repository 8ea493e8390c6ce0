/** A link's words to a chip's transfers. */
@NullMarked
package org.lcdtrace.internal.protocols.adapter;

import org.jspecify.annotations.NullMarked;
