/** Internal: the T6963C, after Toshiba's datasheet of 2002. Parameters come before their command, and C/D is high for a command. */
@NullMarked
package org.lcdtrace.internal.protocols.t6963c;

import org.jspecify.annotations.NullMarked;
