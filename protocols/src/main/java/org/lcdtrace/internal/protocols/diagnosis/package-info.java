/** What a finding is, the catalogue of findings, and the log that counts them. */
@NullMarked
package org.lcdtrace.internal.protocols.diagnosis;

import org.jspecify.annotations.NullMarked;
