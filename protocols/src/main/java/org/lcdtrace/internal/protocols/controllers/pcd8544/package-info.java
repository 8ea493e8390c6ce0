/**
 * The PCD8544 of the Nokia 5110 display, from Philips's datasheet (1999). Page numbers refer to it.
 *
 * <p>It can only be written, and no command has a parameter. One bit, H, picks between two instruction sets that reuse the
 * same codes. It must get a reset pulse, and comes out of it powered down, blank, and with its LCD voltage off.
 */
@NullMarked
@BuildsOn("pagemode")
package org.lcdtrace.internal.protocols.controllers.pcd8544;

import org.jspecify.annotations.NullMarked;
import org.lcdtrace.internal.protocols.module.BuildsOn;
