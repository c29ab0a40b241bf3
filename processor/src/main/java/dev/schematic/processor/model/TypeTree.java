package dev.schematic.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Walks and rewrites types. Nothing here follows a {@link Type.Named} into its declaration. */
public final class TypeTree {
    private TypeTree() {}

    /** The types that stand directly inside this one. */
    public static List<Type> children(Type type) {
        if (type instanceof Scalar) {
            return List.of();
        } else if (type instanceof Type.Named named) {
            return named.arguments();
        } else if (type instanceof Type.OrNull nullable) {
            return List.of(nullable.type());
        } else if (type instanceof Type.ArrayOf array) {
            return List.of(array.element());
        } else if (type instanceof Type.Shape shape) {
            List<Type> children = new ArrayList<>();
            for (Property property : shape.properties()) {
                children.add(property.type());
            }
            if (shape.rest() != null) {
                children.add(shape.rest());
            }
            return children;
        } else if (type instanceof Type.MapOf map) {
            return List.of(map.key(), map.value());
        } else if (type instanceof Type.Union union) {
            return union.members();
        } else if (type instanceof Type.Tuple tuple) {
            return tuple.elements();
        } else if (type instanceof Type.External external) {
            return external.arguments();
        }
        return List.of();
    }

    /** Those of an object, or of an array that stands for one. */
    public static List<Property> propertiesOf(Type type) {
        if (type instanceof Type.Shape shape) {
            return shape.properties();
        }
        return type instanceof Type.Tuple tuple ? tuple.slots() : List.of();
    }

    /** This type and all inside it, outermost first. */
    public static List<Type> flatten(Type type) {
        List<Type> found = new ArrayList<>();
        forEach(type, found::add);
        return found;
    }

    /** The declarations that this type uses, in order, repeats included. */
    public static List<DeclarationId> references(Type type) {
        List<DeclarationId> references = new ArrayList<>();
        forEach(type, part -> {
            if (part instanceof Type.Named named) {
                references.add(named.id());
            }
        });
        return references;
    }

    private static void forEach(Type type, Consumer<Type> visitor) {
        visitor.accept(type);
        for (Type child : children(type)) {
            forEach(child, visitor);
        }
    }

    /** Applies {@code rule} to every type inside this one, innermost first, and then to the result. */
    public static Type rewrite(Type type, UnaryOperator<Type> rule) {
        return rule.apply(mapChildren(type, child -> rewrite(child, rule)));
    }

    /** The same kind of type, with what {@code rule} makes of each of its {@link #children}. */
    @SuppressWarnings("ReferenceEquality")
    public static Type mapChildren(Type type, UnaryOperator<Type> rule) {
        if (type instanceof Type.OrNull nullable) {
            Type inner = rule.apply(nullable.type());
            return inner == nullable.type() && !inner.includesNull() ? type : inner.orNull();
        } else if (type instanceof Type.ArrayOf array) {
            Type element = rule.apply(array.element());
            return element == array.element() ? type : new Type.ArrayOf(element, array.optionalItems());
        }
        List<Type> children = children(type);
        if (children.isEmpty()) {
            return type;
        }
        List<Type> mapped = new ArrayList<>(children.size());
        for (Type child : children) {
            mapped.add(rule.apply(child));
        }
        return withChildren(type, mapped);
    }

    /** Puts arguments in the place of type variables. */
    public static Type substitute(Type type, Map<String, Type> arguments) {
        if (arguments.isEmpty()) {
            return type;
        }
        return rewrite(
                type,
                part -> part instanceof Type.Variable variable ? arguments.getOrDefault(variable.name(), part) : part);
    }

    /** The same kind of type, with others in the place of its {@link #children}. */
    public static Type withChildren(Type type, List<Type> children) {
        if (type instanceof Type.Named named) {
            return new Type.Named(named.id(), children);
        } else if (type instanceof Type.OrNull) {
            return children.get(0).orNull();
        } else if (type instanceof Type.ArrayOf array) {
            return new Type.ArrayOf(children.get(0), array.optionalItems());
        } else if (type instanceof Type.Shape shape) {
            List<Property> properties = new ArrayList<>();
            for (Property property : shape.properties()) {
                properties.add(property.withType(children.get(properties.size())));
            }
            return new Type.Shape(properties, shape.rest() == null ? null : children.get(properties.size()));
        } else if (type instanceof Type.MapOf map) {
            return new Type.MapOf(children.get(0), children.get(1), map.optionalItems());
        } else if (type instanceof Type.Union union) {
            return new Type.Union(children, union.discriminator(), union.polymorph(), union.optionalMembers());
        } else if (type instanceof Type.External external) {
            return new Type.External(external.name(), external.module(), children);
        }
        return new Type.Tuple(children, ((Type.Tuple) type).slots());
    }
}
