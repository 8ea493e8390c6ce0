package org.lcdtrace.internal.protocols.emulation;

/** A rectangle of dots on the glass. */
public record Box(int x, int y, int width, int height) {}
