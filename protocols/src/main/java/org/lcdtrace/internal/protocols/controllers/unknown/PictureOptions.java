package org.lcdtrace.internal.protocols.controllers.unknown;

import org.jspecify.annotations.Nullable;

/**
 * What the user and the bus have settled before the guess. A size of 0 is open.
 *
 * @param hasClasses whether the bus tells commands from data
 */
record PictureOptions(int width, int height, @Nullable String packing, boolean hasClasses) {}
