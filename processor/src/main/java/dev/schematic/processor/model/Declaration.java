package dev.schematic.processor.model;

import java.util.List;

/** A type that gets a name of its own in the output. */
public sealed interface Declaration {
    DeclarationId id();

    Doc doc();

    Origin origin();

    /** An object where {@code type} is a {@link Type.Shape}, and an alias otherwise. It may refer to itself. */
    record OfType(DeclarationId id, List<String> parameters, Type type, Doc doc, Origin origin) implements Declaration {
        public OfType withType(Type type) {
            return new OfType(id, parameters, type, doc, origin);
        }

        public OfType withId(DeclarationId id) {
            return new OfType(id, parameters, type, doc, origin);
        }
    }

    /** An enum whose members have names. It may have no members, and two may share a value. */
    record OfEnum(DeclarationId id, List<Member> members, Doc doc, Origin origin) implements Declaration {}

    /** A member of an enum, with the string, number, boolean or null that stands for it in JSON. */
    record Member(String name, Value value, Doc doc) {}
}
