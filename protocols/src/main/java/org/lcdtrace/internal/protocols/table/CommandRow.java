package org.lcdtrace.internal.protocols.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcdtrace.internal.protocols.emulation.Controller;
import org.lcdtrace.internal.protocols.emulation.Instruction;
import org.lcdtrace.internal.protocols.emulation.Operation;
import org.lcdtrace.internal.protocols.emulation.Register;
import org.lcdtrace.internal.protocols.link.Reply;
import org.lcdtrace.internal.timing.Condition;

/** A row of a chip's command table. Its opcode and each of its parameters are instructions of this one operation. */
public final class CommandRow implements Operation {
    /** A register, or some bits of one, and where in the command its value is. */
    record Field(Register register, int mask, Bits value) {}

    /** What the datasheet allows, and what to say of anything else. */
    record Limit(ByteTest test, Phrase fault) {}

    // The compiler fills these in.
    final List<Field> fields = new ArrayList<>();
    final Set<Action> actions = EnumSet.noneOf(Action.class);
    final List<ByteTest> usual = new ArrayList<>();
    final List<Limit> limits = new ArrayList<>();
    final List<Register> resetRegisters = new ArrayList<>();

    /** Whether it resets all but those registers, instead of them. */
    boolean resetsTheRest;

    /** It is ignored unless this holds. */
    ByteTest takes = ByteTest.ANY;

    Phrase says = Phrase.NONE;
    Condition busyCase = Condition.ALWAYS;
    Standing standing = Standing.LISTED;

    @Nullable
    Reply reply;

    /** Whether the reply comes after as many dummy clocks as a word has bits. */
    boolean repliesAfterAWord;

    /** Negative if it takes any number. */
    private final int parameters;

    private Kind kind;

    /** The last byte that it reads: 0 for the opcode, and else a parameter. */
    private int lastByte;

    CommandRow(String title, int parameters) {
        kind = new Kind(title, Role.COMMAND);
        this.parameters = parameters;
    }

    /** Works out what follows from the rest. */
    void complete() {
        boolean addresses = !(fields.isEmpty() && actions.isEmpty()) && !resets();
        lastByte = takes.lastByte();
        for (Field field : fields) {
            addresses &= field.register.ordinal() <= RegisterRole.Y_LAST.ordinal();
            lastByte = Math.max(lastByte, field.value.lastByte());
        }
        for (Action action : actions) {
            addresses &= action.isAddress();
        }
        kind = new Kind(kind.title(), addresses ? Role.ADDRESS : Role.COMMAND);
    }

    /** How many parameters it needs. */
    public int parameters() {
        return Math.max(0, parameters);
    }

    int lastByte() {
        return lastByte;
    }

    public boolean does(Action action) {
        return actions.contains(action);
    }

    public boolean sets(RegisterRole role) {
        return field(role) != null;
    }

    /** Whether it sets the highest bit of a register, which one that sets its lower half does not. */
    public boolean setsTopOf(RegisterRole role) {
        Field field = field(role);
        return field != null && field.mask >= Integer.highestOneBit(field.register.mask());
    }

    /** The value that these bytes give a register, or {@link Controller#UNKNOWN} if it sets no such register. */
    public int valueOf(RegisterRole role, SentCommand sent) {
        Field field = field(role);
        return field == null ? Controller.UNKNOWN : field.value.read(sent);
    }

    private @Nullable Field field(RegisterRole role) {
        for (Field field : fields) {
            if (field.register.ordinal() == role.ordinal()) {
                return field;
            }
        }
        return null;
    }

    public boolean resets() {
        return resetsTheRest || !resetRegisters.isEmpty();
    }

    public boolean changesNothing() {
        return fields.isEmpty() && actions.isEmpty() && !resets();
    }

    /** Whether it stands for the codes that makers use as they like, and that this chip does not list. */
    public boolean isVendorCode() {
        return standing == Standing.BORROWED;
    }

    /** Whether it leaves a value with the chip, which is no address. */
    boolean isSetting() {
        return role() != Role.ADDRESS
                && !isRead()
                && (!fields.isEmpty() || parameters > 0 || (parameters < 0 && actions.isEmpty()));
    }

    public boolean isRead() {
        return reply != null;
    }

    public boolean readsStatus() {
        return reply != null && reply.kind() == Reply.Kind.STATUS;
    }

    /** Whether the latest of these bytes is one that working drivers send. */
    public boolean expects(SentCommand sent) {
        for (ByteTest test : usual) {
            if (fails(test, sent)) {
                return false;
            }
        }
        return true;
    }

    /** What is at fault with the latest of these bytes, if anything is. */
    @Nullable
    String faultIn(SentCommand sent) {
        for (Limit limit : limits) {
            if (fails(limit.test, sent)) {
                return limit.fault.of(sent);
            }
        }
        return null;
    }

    private static boolean fails(ByteTest test, SentCommand sent) {
        return test.lastByte() == sent.count() && !test.holds(sent);
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public Condition busyCase() {
        return busyCase;
    }

    @Override
    public String fields(Instruction instruction) {
        return instruction.parameter == 0 ? "" : "parameter " + instruction.parameter;
    }

    @Override
    public String effect(Instruction instruction) {
        return instruction.awaitsMore ? "" : says.of(SentCommand.upTo(instruction));
    }

    /** A parameter that is sent as data is surely one, so a value that the chip has no use for speaks for another chip. */
    @Override
    public Standing standing(Instruction instruction) {
        if (!instruction.data) {
            return standing;
        }
        return (instruction.awaitsMore || expects(SentCommand.upTo(instruction))) ? Standing.LISTED : Standing.LACKED;
    }
}
