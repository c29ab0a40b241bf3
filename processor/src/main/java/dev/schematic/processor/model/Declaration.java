package dev.schematic.processor.model;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A type that gets a name of its own in the output. */
public sealed interface Declaration {
    DeclarationId id();

    Doc doc();

    Origin origin();

    /** The names of its type variables. */
    List<String> parameters();

    /** What it stands for. An enum gives its values. */
    Type type();

    /** The same, with these arguments in the place of its variables. */
    default Type typeWith(List<Type> arguments) {
        Map<String, Type> byParameter = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            byParameter.put(parameters().get(i), arguments.get(i));
        }
        return TypeTree.substitute(type(), byParameter);
    }

    /** Whether it is neither an object nor an enum. */
    default boolean isAlias() {
        return this instanceof OfType && !(type() instanceof Type.Shape);
    }

    /**
     * An object where {@code type} is a {@link Type.Shape}, and an alias otherwise. It may refer to itself.
     *
     * @param type what the server writes
     * @param read what the server reads, where that was worked out. Linking gives it a declaration if it differs.
     * @param isOneWay whether a property is declared read-only or write-only, so that its request is declared without a handler
     */
    record OfType(
            DeclarationId id,
            List<String> parameters,
            Type type,
            @Nullable Type read,
            boolean isOneWay,
            Doc doc,
            Origin origin)
            implements Declaration {
        public OfType(DeclarationId id, List<String> parameters, Type type, Doc doc, Origin origin) {
            this(id, parameters, type, null, false, doc, origin);
        }

        public OfType withType(Type type) {
            return new OfType(id, parameters, type, read, isOneWay, doc, origin);
        }

        public OfType withRead(@Nullable Type read) {
            return new OfType(id, parameters, type, read, isOneWay, doc, origin);
        }

        public OfType asOneWay() {
            return new OfType(id, parameters, type, read, true, doc, origin);
        }

        public OfType withId(DeclarationId id) {
            return new OfType(id, parameters, type, read, isOneWay, doc, origin);
        }

        /** What is written, and what is read if that was worked out. */
        public List<Type> forms() {
            return read == null ? List.of(type) : List.of(type, read);
        }

        public Type inRequests() {
            return read != null ? read : type;
        }
    }

    /** An enum whose members have names. It may have no members, and two may share a value. */
    record OfEnum(DeclarationId id, List<Member> members, Doc doc, Origin origin) implements Declaration {
        /** The members' values, each once. */
        public List<Value> values() {
            return List.copyOf(new LinkedHashSet<>(Lists.map(members, Member::value)));
        }

        @Override
        public List<String> parameters() {
            return List.of();
        }

        @Override
        public Type type() {
            return new Type.InlineEnum("", values(), List.of());
        }
    }

    /** A member of an enum, with the string, number, boolean or null that stands for it in JSON. */
    record Member(String name, Value value, Doc doc) {}
}
