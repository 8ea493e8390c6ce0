/**
 * The panel of the page-mode chips, which is scanned from the RAM all the time.
 *
 * <p>Their RAM is pages of eight rows, and each byte is a column of a page with bit 0 on top. A command's parameters
 * follow it with D/C low, perhaps in another transfer, so only the table says where one ends. The RAM is wider than the
 * glass on some of them, and no capture shows how the glass is attached.
 */
@NullMarked
package org.lcdtrace.internal.protocols.panels.scanned;

import org.jspecify.annotations.NullMarked;
