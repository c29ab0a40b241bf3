package dev.schematic.processor.read.java.shape.walk;

import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.jackson.TypeIds;
import dev.schematic.processor.read.java.jackson.TypeTag;
import dev.schematic.processor.read.java.settings.Mappings;
import java.util.List;
import java.util.Objects;

/** References to declarations, which are queued as they are first used. */
public record NamedTypes(
        Typer typer, DeclarationQueue declarations, Jackson jackson, Subtypes subtypes, Mappings mappings) {
    /** Any value of the type, whichever subclass it has. */
    public Type refer(JavaType type, Site from) {
        declarations.include(type.javaClass(), from);
        return use(DeclarationId.main(DeclarationQueue.unitOf(type.javaClass())), type, from);
    }

    /** A value of exactly this class, in one way. */
    public Type refer(JavaType type, Variant variant, Site from) {
        JavaClass javaClass = type.javaClass();
        Mappings.StandIn standIn = mappings.standInFor(javaClass);
        if (standIn != null) {
            return standIn.type();
        }
        TypeTag ownTag = TypeIds.ownTagOf(jackson, javaClass);
        if (variant.label().isEmpty() && Objects.equals(variant.tag(), ownTag) && !isUnion(javaClass)) {
            return refer(type, from);
        }
        return use(declarations.include(javaClass, variant, ownTag, from), type, from);
    }

    /** The classes that a value can have. Jackson reads only those that it is told of. */
    public List<JavaClass> possible(JavaClass base, TypeIds ids) {
        return typer.reads() ? subtypes.known(base, ids) : subtypes.of(base, ids);
    }

    public boolean isUnion(JavaClass javaClass) {
        return !possible(javaClass, TypeIds.ofClass(jackson, javaClass)).equals(List.of(javaClass));
    }

    private Type use(DeclarationId id, JavaType type, Site from) {
        if (typer.reads()) {
            declarations.includeRead(id);
        }
        return new Type.Named(id, typer.ofAll(type.arguments(), from));
    }
}
