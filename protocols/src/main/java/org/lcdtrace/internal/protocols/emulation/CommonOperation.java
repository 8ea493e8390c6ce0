package org.lcdtrace.internal.protocols.emulation;

/** What can happen to any controller. */
public enum CommonOperation implements Operation {
    RESET("Reset", "reset pin low"),
    POWER_OFF("Power off", "the state is now unknown"),
    UNREADABLE("Unreadable instruction", "the address is now unknown"),
    UNDEFINED("Undefined command", "taken to do nothing");

    private final Kind kind;
    private final String effect;

    CommonOperation(String title, String effect) {
        kind = new Kind(title, Role.COMMAND);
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

    @Override
    public Standing standing(Instruction instruction) {
        return this == UNDEFINED ? Standing.LACKED : Standing.LISTED;
    }
}
