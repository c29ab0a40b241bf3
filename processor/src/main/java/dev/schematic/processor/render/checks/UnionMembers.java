package dev.schematic.processor.render.checks;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.types.Enums;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a run-time validator can tell the members of a union apart. */
public final class UnionMembers {
    /** Past this, comparing each member with every other would take too long. */
    private static final int MOST_COMPARED = 100;

    private final Type.Union union;
    private final List<Type.@Nullable Shape> shapes = new ArrayList<>();

    /** @param declarations finds what a member names */
    public UnionMembers(Type.Union union, Function<DeclarationId, Declaration> declarations) {
        this.union = union;
        for (Type member : union.members()) {
            Type type = member instanceof Type.Named named
                    ? declarations.apply(named.id()).type()
                    : member;
            shapes.add(type instanceof Type.Shape shape ? shape : null);
        }
    }

    /** The union's discriminator, if every member really is an object with values of its own there. */
    public @Nullable String discriminator() {
        String name = union.discriminator();
        if (name == null) {
            return null;
        }
        Set<String> seen = new HashSet<>();
        for (Type.Shape shape : shapes) {
            Set<String> tags = tagsOf(shape == null ? null : shape.property(name));
            if (tags.isEmpty() || !Collections.disjoint(seen, tags)) {
                return null;
            }
            seen.addAll(tags);
        }
        return name;
    }

    /**
     * The keys that show a value to be meant as a member that extends this one. Since unknown keys pass, a faulty
     * value of that member would otherwise pass as this one.
     */
    public Set<String> keysOfLarger(int position) {
        Set<String> keys = new LinkedHashSet<>();
        Type.Shape shape = shapes.get(position);
        if (shape == null || shape.rest() != null || shapes.size() > MOST_COMPARED) {
            return keys;
        }
        for (Type.Shape other : shapes) {
            if (other != null && couldPassAs(other, shape)) {
                other.properties().forEach(property -> keys.add(property.name()));
            }
        }
        shape.properties().forEach(property -> keys.remove(property.name()));
        return keys;
    }

    /** The values of a type that lists them all, as literals; otherwise none. */
    public static Set<String> literalsOf(Type type) {
        Set<String> literals = new LinkedHashSet<>();
        for (Type member : type.alternatives()) {
            List<Value> values = Enums.valuesOf(member);
            if (values == null) {
                return Set.of();
            }
            literals.addAll(Lists.map(values, CodeWriter::literal));
        }
        return literals;
    }

    private static boolean couldPassAs(Type.Shape other, Type.Shape shape) {
        for (Property property : shape.properties()) {
            Property counterpart = other.property(property.name());
            Set<String> tags = tagsOf(property);
            Set<String> otherTags = tagsOf(counterpart);
            boolean tagsDiffer = !tags.isEmpty() && !otherTags.isEmpty() && Collections.disjoint(tags, otherTags);
            if (tagsDiffer || (counterpart == null && !property.optional())) {
                return false;
            }
        }
        return true;
    }

    private static Set<String> tagsOf(@Nullable Property property) {
        return property == null || property.optional() ? Set.of() : literalsOf(property.type());
    }
}
