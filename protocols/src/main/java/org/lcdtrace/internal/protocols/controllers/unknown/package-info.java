/**
 * Any display that no emulator covers. Nothing here comes from a datasheet: the bytes are listed as they are, and the
 * picture is a guess from the data alone.
 */
@NullMarked
package org.lcdtrace.internal.protocols.controllers.unknown;

import org.jspecify.annotations.NullMarked;
