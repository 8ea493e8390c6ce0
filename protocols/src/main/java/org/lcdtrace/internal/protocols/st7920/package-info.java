/** Internal: the ST7920, after Sitronix's datasheet V4.0 of 2008. Its RAM is in 16-bit words, and its 256x32 picture is folded onto a 128x64 glass. */
@NullMarked
package org.lcdtrace.internal.protocols.st7920;

import org.jspecify.annotations.NullMarked;
