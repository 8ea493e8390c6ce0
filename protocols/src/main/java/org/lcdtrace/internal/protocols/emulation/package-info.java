/** What emulators are made of. */
@NullMarked
package org.lcdtrace.internal.protocols.emulation;

import org.jspecify.annotations.NullMarked;
