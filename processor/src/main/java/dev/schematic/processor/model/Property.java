package dev.schematic.processor.model;

import java.util.ArrayList;
import java.util.List;

/**
 * One entry of an object.
 *
 * @param name its name in JSON, which may be any text
 * @param optional whether it may be absent; whether it may be null is part of its type
 * @param constraints those of every validation group
 * @param javaName the path that a validator reports for it, with dots for an unwrapped one; empty where Java has none
 * @param handling how validation and partial bodies bear on it, until it is linked
 */
public record Property(
        String name,
        Type type,
        boolean optional,
        ViewMembership membership,
        Doc doc,
        Origin origin,
        List<Constraint> constraints,
        String javaName,
        RequestHandling handling) {
    public Property(String name, Type type, boolean optional, ViewMembership membership, Doc doc, Origin origin) {
        this(name, type, optional, membership, doc, origin, List.of(), "", RequestHandling.NONE);
    }
    /** A required, undocumented property that is always exposed. */
    public static Property of(String name, Type type, Origin origin) {
        return new Property(name, type, false, ViewMembership.ALWAYS, Doc.NONE, origin);
    }

    public Property withName(String name) {
        return new Property(name, type, optional, membership, doc, origin, constraints, javaName, handling);
    }

    /** The very same property if it has that type, so that variants share what they do not change. */
    @SuppressWarnings("ReferenceEquality")
    public Property withType(Type type) {
        return type == this.type ? this : with(type, optional, constraints);
    }

    public Property withOptional(boolean optional) {
        Property changed = with(type, optional, constraints);
        return optional ? changed.without(Rule.Plain.PRESENT) : changed;
    }

    /** What must be null gets a type that lets it. */
    public Property withConstraints(List<Constraint> constraints) {
        boolean mustBeNull = false;
        for (Constraint constraint : constraints) {
            mustBeNull |= constraint.applies() && constraint.is(Rule.Plain.NULL);
        }
        return with(mustBeNull ? type.orNull() : type, optional, List.copyOf(constraints));
    }

    /** The property as the user states it to be: null is allowed or not, whatever the constraints say. */
    public Property withStatedNull(boolean nullable) {
        return (nullable ? without(Rule.Plain.NOT_NULL).without(Rule.Plain.PRESENT) : this)
                .withType(type.withNull(nullable));
    }

    private Property without(Rule.Plain rule) {
        List<Constraint> kept = new ArrayList<>(constraints);
        kept.removeIf(constraint -> constraint.is(rule));
        return with(type, optional, List.copyOf(kept));
    }

    /** For a caller that has made the three agree. */
    public Property with(Type type, boolean optional, List<Constraint> constraints) {
        return new Property(name, type, optional, membership, doc, origin, constraints, javaName, handling);
    }

    public Property withMembership(ViewMembership membership) {
        return new Property(name, type, optional, membership, doc, origin, constraints, javaName, handling);
    }

    public Property withDoc(Doc doc) {
        return new Property(name, type, optional, membership, doc, origin, constraints, javaName, handling);
    }

    public Property withJavaName(String javaName) {
        return new Property(name, type, optional, membership, doc, origin, constraints, javaName, handling);
    }

    public Property withHandling(RequestHandling handling) {
        return new Property(name, type, optional, membership, doc, origin, constraints, javaName, handling);
    }
}
