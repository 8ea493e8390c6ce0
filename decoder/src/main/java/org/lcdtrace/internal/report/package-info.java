/** Internal: results and instructions as text, JSON, CSV and JUnit XML. */
@NullMarked
package org.lcdtrace.internal.report;

import org.jspecify.annotations.NullMarked;
