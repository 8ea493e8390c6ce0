package org.lcdtrace.internal.protocols.emulation;

/** An operation that is always described in the same words. */
final class FixedOperation implements Operation {
    private final Kind kind;
    private final String effect;

    FixedOperation(Kind kind, String effect) {
        this.kind = kind;
        this.effect = effect;
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public String effect(Instruction instruction) {
        return effect;
    }
}
