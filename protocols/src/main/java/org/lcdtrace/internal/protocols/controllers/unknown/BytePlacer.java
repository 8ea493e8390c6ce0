package org.lcdtrace.internal.protocols.controllers.unknown;

/** Follows the bytes that the host writes, and says where in the frame each belongs. */
interface BytePlacer {
    int NOWHERE = -1;
    /** Takes the next of the {@link Writes}, and gives its place in the frame or {@link #NOWHERE}. */
    int place(int word);
    /** How many words just before the last one have turned out to belong just before it in the frame. */
    default int lateWords() {
        return 0;
    }
    /** The bytes in a frame. */
    int size();

    BytePlacer copy();
}
