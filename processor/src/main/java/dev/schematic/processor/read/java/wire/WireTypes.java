package dev.schematic.processor.read.java.wire;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.jackson.Bean;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Decides which rule gives the JSON type of a Java type, in the order in which Jackson chooses a serializer. */
public final class WireTypes {
    static final String STATE_IT = "Say what is written: @SchematicSource(mappings = @Mapping(...)).";
    /** Past this, a class that is written in terms of itself gets a name instead of being spelt out. */
    private static final int DEEPEST_EXPANSION = 24;

    private final Wire wire;
    private final List<JavaType> expanding = new ArrayList<>();
    /** The classes that are already known to need a declaration. */
    private final Set<JavaClass> declared = new HashSet<>();

    WireTypes(Wire wire) {
        this.wire = wire;
    }

    public Type of(JavaType type, Use use) {
        Type value = ofValue(type, use);
        return isNullable(type) ? value.orNull() : value;
    }

    /** Whether the reference can be null. For a type variable, the argument answers that. */
    public boolean isNullable(JavaType type) {
        if (type.kind().isPrimitive()) {
            return false;
        }
        return type.nullness() == Nullness.NULLABLE
                || (type.nullness() == Nullness.UNSPECIFIED
                        && type.kind() != TypeKind.TYPEVAR
                        && wire.options.isOn(Option.NULLABLE));
    }

    /** What is written when the reference is not null. That can still be null, as for an empty {@code Optional}. */
    Type ofValue(JavaType type, Use use) {
        if (use.leaf() != null && wire.containers.elementOf(type) == null) {
            return use.leaf();
        }
        Type custom = use.json().isEmpty() ? null : wire.serializers.ofUse(type, use);
        return custom != null ? custom : ofClass(type, use, false);
    }

    /** @param exact whether the value is written as this very class, whatever subclass it has */
    Type ofClass(JavaType type, Use use, boolean exact) {
        if (type.kind() == TypeKind.TYPEVAR) {
            return wire.specializations.ofVariable(type, use);
        } else if (type.kind() == TypeKind.ERROR) {
            return unresolved(use.site(), type.name());
        }
        Type mapped = wire.mapped.of(type, use);
        return mapped != null ? mapped : unmapped(type, use, exact);
    }

    Type unmapped(JavaType type, Use use, boolean exact) {
        Type unnamed = unnamed(type, use);
        return unnamed != null
                ? wire.polymorphism.ofUnnamed(type, unnamed, use)
                : wire.identities.apply(type, use, wire.polymorphism.of(type, use, exact));
    }

    /** The type of what is spelt out wherever it is used; null for a class that needs a declaration. */
    @Nullable
    Type unnamed(JavaType type, Use use) {
        if (!type.isClass() || type.javaClass().isPlatform()) {
            return builtIn(type, use);
        }

        boolean plainUse = use.json().isEmpty() && type.arguments().isEmpty();
        if (plainUse && declared.contains(type.javaClass())) {
            return null;
        }
        if (expanding.size() > DEEPEST_EXPANSION
                || (!expanding.isEmpty() && expanding.stream().anyMatch(type::isSameTypeAs))) {
            return wire.declarations.refer(type, use.site());
        }
        expanding.add(type);
        try {
            Type custom = wire.serializers.ofClass(type, use);
            Type unnamed = custom != null || isIntrospected(type) ? custom : builtIn(type, use);
            if (plainUse && unnamed == null) {
                declared.add(type.javaClass());
            }
            return unnamed;
        } finally {
            expanding.remove(expanding.size() - 1);
        }
    }

    /** Whether annotations keep a class of the user's from being written as the collection or number that it extends. */
    private boolean isIntrospected(JavaType type) {
        Bean bean = wire.jackson.beanOf(type.javaClass());
        boolean pojo = wire.jackson.isVersion3() && !type.isSubtypeOf("java.lang.Number");
        return bean.value() != null || bean.annotations().shape().equals(pojo ? "POJO" : "OBJECT");
    }

    private @Nullable Type builtIn(JavaType type, Use use) {
        Type known = JdkScalars.of(type, use, wire.jackson);
        known = known != null
                ? known
                : TimeTypes.of(
                        type,
                        use,
                        wire.jackson.isVersion3(),
                        wire.options.text(Option.DATES).equals("timestamps"));
        return known != null ? known : wire.containers.of(type, use);
    }

    /** Type arguments, which no annotation of the property reaches. */
    List<Type> ofAll(List<JavaType> arguments, Site site) {
        List<Type> types = new ArrayList<>();
        for (JavaType argument : arguments) {
            types.add(of(argument, Use.plain(site)));
        }
        return types;
    }

    /** In source, javac reports the missing class too, and the last good output should stay. */
    Type unresolved(Site site, String name) {
        String cause = site.describe() + " uses " + name + ", which the compiler cannot find";
        if (site.owner() != null && site.owner().isSource()) {
            wire.findings.error(
                    Tag.UNRESOLVED_TYPE, site, cause + ". Import it, or add its library to the class path.");
            return Scalar.UNKNOWN;
        }
        return wire.findings.widen(Tag.UNRESOLVED_TYPE, site, cause, "Add its library to the class path.");
    }
}
