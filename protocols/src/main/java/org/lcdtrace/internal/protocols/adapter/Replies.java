package org.lcdtrace.internal.protocols.adapter;

import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.link.Reply;

/** Follows the commands that one chip is sent, to tell which of them it answers. */
@FunctionalInterface
public interface Replies {
    Replies NONE = command -> null;

    /** Takes each byte that is sent with D/C low. Gives null unless it starts a read. */
    @Nullable
    Reply after(int command);

    default void reset() {}
}
