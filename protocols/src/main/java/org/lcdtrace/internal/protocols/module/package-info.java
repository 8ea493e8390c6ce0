/** What a controller declares: its panels, pins, buses and options, and what detection should try. */
@NullMarked
package org.lcdtrace.internal.protocols.module;

import org.jspecify.annotations.NullMarked;
