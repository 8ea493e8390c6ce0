/** What turns an emulator's history and final state into findings, for any chip. */
@NullMarked
package org.lcdtrace.internal.protocols.advice;

import org.jspecify.annotations.NullMarked;
