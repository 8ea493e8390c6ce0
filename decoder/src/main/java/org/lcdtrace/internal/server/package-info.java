/** The viewer, served to this machine alone. */
@NullMarked
package org.lcdtrace.internal.server;

import org.jspecify.annotations.NullMarked;
