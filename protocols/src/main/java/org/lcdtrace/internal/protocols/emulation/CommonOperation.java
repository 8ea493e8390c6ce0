package org.lcdtrace.internal.protocols.emulation;

/** What can happen to any controller. */
public enum CommonOperation implements Operation {
    RESET("Reset", "reset pin low"),
    UNREADABLE("Unreadable instruction", "the address is now unknown"),
    UNDEFINED("Undefined command", "taken to do nothing");

    private final String title;
    private final String effect;

    CommonOperation(String title, String effect) {
        this.title = title;
        this.effect = effect;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public Role role() {
        return Role.COMMAND;
    }

    @Override
    public String fields(Instruction instruction) {
        return "";
    }

    @Override
    public String effect(Instruction instruction) {
        return effect;
    }
}
