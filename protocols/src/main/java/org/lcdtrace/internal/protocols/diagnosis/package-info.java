/** What a finding is, the findings that any display can have, and the log that counts them. */
@NullMarked
package org.lcdtrace.internal.protocols.diagnosis;

import org.jspecify.annotations.NullMarked;
