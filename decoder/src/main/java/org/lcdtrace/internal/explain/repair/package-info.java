/** Finds the least change that makes a capture's traffic sensible. */
@NullMarked
package org.lcdtrace.internal.explain.repair;

import org.jspecify.annotations.NullMarked;
