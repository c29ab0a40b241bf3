package dev.schematic.processor.read.java.settings.code;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.element.CodeLine;
import dev.schematic.processor.read.java.element.Expr;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.LocalVariable;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The state of one method or lambda while it is followed. */
final class CallFrame {
    private final JavaMember member;
    private final Object self;
    private final @Nullable CallFrame outer;
    private final Map<LocalVariable, Object> locals = new HashMap<>();
    private final IdentityHashMap<Expr, Object> results = new IdentityHashMap<>();
    private Cause cause;

    /** The outer frame is the one whose variables it captures. */
    CallFrame(JavaMember member, Object self, @Nullable CallFrame outer, Cause cause) {
        this.member = member;
        this.self = self;
        this.outer = outer;
        this.cause = cause;
    }

    JavaMember member() {
        return member;
    }

    Object self() {
        return self;
    }

    /** The innermost object around it that is of this class. */
    Object self(JavaClass owner) {
        if (self instanceof Instance instance && instance.javaClass().isSubtypeOf(owner.name())) {
            return self;
        }
        return outer == null ? Symbol.UNKNOWN : outer.self(owner);
    }

    @Nullable
    Object get(LocalVariable variable) {
        Object value = locals.get(variable);
        return value != null || outer == null ? value : outer.get(variable);
    }

    void set(LocalVariable variable, Object value) {
        locals.put(variable, value);
    }

    /** The values of the statements so far, to which later guards refer. */
    IdentityHashMap<Expr, Object> results() {
        return results;
    }

    Cause cause() {
        return cause;
    }

    Cause causeAt(int line) {
        return new Cause(new Origin.InJava(new CodeLine(member, line)), cause.certain());
    }

    void setCause(Cause cause) {
        this.cause = cause;
    }
}
