/** Chip files, and the engine that runs them. docs/chip-files.md describes the format. */
@NullMarked
package org.lcdtrace.internal.protocols.table;

import org.jspecify.annotations.NullMarked;
