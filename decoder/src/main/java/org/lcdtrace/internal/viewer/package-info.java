/** Internal: what the viewer shows, as parts of JSON. */
@NullMarked
package org.lcdtrace.internal.viewer;

import org.jspecify.annotations.NullMarked;
