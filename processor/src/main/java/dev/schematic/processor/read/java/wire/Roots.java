package dev.schematic.processor.read.java.wire;

import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.TypeIds;
import dev.schematic.processor.read.java.jackson.TypeTag;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * What Spring has Jackson write for the whole body of a response. Only a container keeps its declared type there. All
 * else is written by its class at run time, which decides the type id and has lost its type arguments.
 */
public final class Roots {
    private final Wire wire;

    public Roots(Wire wire) {
        this.wire = wire;
    }

    public Type of(JavaType type, Site site) {
        Type declared = wire.types.of(type, Use.plain(site));
        if (wire.jackson.isVersion3() && type.name().equals("java.util.Optional")) {
            // Spring's converter for Jackson 2 takes it for a container, and the one for Jackson 3 does not.
            return withoutTypeIds(type, declared, site);
        } else if (!isDeclarationOf(type, declared)) {
            return declared;
        }
        TypeIds declaredIds = TypeIds.ofClass(wire.jackson, type.javaClass());
        List<Polymorphism.Case> cases = new ArrayList<>();
        boolean asDeclared = true;
        for (JavaClass possible : wire.subtypes.of(type.javaClass(), declaredIds)) {
            TypeIds ids = TypeIds.ofClass(wire.jackson, possible);
            asDeclared &= Objects.equals(ids.tagOf(possible), declaredIds.tagOf(possible));
            cases.addAll(wire.polymorphism.cases(type, List.of(possible), ids, Use.plain(site)));
        }
        Type value =
                asDeclared ? withErasedArguments(type, declared.nonNull(), site) : wire.polymorphism.unionOf(cases);
        return value.withNull(declared instanceof Type.OrNull);
    }

    /** A value whose declared type is a variable gets the type ids of the variable's bound, which mostly has none. */
    private Type withErasedArguments(JavaType type, Type written, Site site) {
        List<JavaType> bounds = type.javaClass().asRawType().arguments();
        List<Type> arguments = new ArrayList<>(TypeTree.children(written));
        for (int i = 0; i < arguments.size(); i++) {
            if (!hasTypeIds(bounds.get(i))) {
                arguments.set(i, withoutTypeIds(type.arguments().get(i), arguments.get(i), site));
            }
        }
        return TypeTree.withChildren(written, arguments);
    }

    private Type withoutTypeIds(JavaType type, Type written, Site site) {
        Type value = written.nonNull();
        JavaType element = type.isClass() ? wire.containers.elementOf(type) : null;
        JavaType map = wire.containers.mapOf(type);
        if (isDeclarationOf(type, value)) {
            value = hasTypeIds(type) ? untagged(type, site) : withErasedArguments(type, value, site);
        } else if (element != null && wire.containers.isReference(type)) {
            value = withoutTypeIds(element, value, site);
        } else if (element != null && value instanceof Type.ArrayOf array) {
            value = new Type.ArrayOf(withoutTypeIds(element, array.element(), site));
        } else if (map != null && value instanceof Type.MapOf entries) {
            value = new Type.MapOf(entries.key(), withoutTypeIds(map.arguments().get(1), entries.value(), site));
        }
        return value.withNull(written instanceof Type.OrNull);
    }

    private Type untagged(JavaType type, Site site) {
        List<JavaClass> possible = wire.subtypes.of(type.javaClass(), TypeIds.ofClass(wire.jackson, type.javaClass()));
        TypeIds none = TypeIds.ofClass(wire.jackson, wire.classes.objectType().javaClass());
        return wire.polymorphism.unionOf(wire.polymorphism.cases(type, possible, none, Use.plain(site)));
    }

    /** Whether the type is written with something that only its declared type would bring. */
    private boolean hasTypeIds(JavaType type) {
        if (!type.isClass()) {
            return false;
        }
        TypeTag tag = TypeIds.ofClass(wire.jackson, type.javaClass()).tagOf(type.javaClass());
        return tag != null && tag.inclusion() != TypeTag.Inclusion.EXISTING_PROPERTY;
    }

    private static boolean isDeclarationOf(JavaType type, Type written) {
        return type.isClass()
                && written.nonNull() instanceof Type.Named named
                && named.id().equals(DeclarationId.main(Declarations.unitOf(type.javaClass())));
    }
}
