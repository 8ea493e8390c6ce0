/**
 * E-paper. Writing the RAM never changes the glass. A refresh does, and the picture then outlasts a reset. Only a reset
 * pulse ends a deep sleep.
 */
@NullMarked
package org.lcdtrace.internal.protocols.panels.paper;

import org.jspecify.annotations.NullMarked;
