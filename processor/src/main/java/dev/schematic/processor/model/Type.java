package dev.schematic.processor.model;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set of JSON values. */
public sealed interface Type
        permits Scalar,
                Type.Literal,
                Type.InlineEnum,
                Type.OrNull,
                Type.ArrayOf,
                Type.Tuple,
                Type.MapOf,
                Type.Shape,
                Type.Union,
                Type.Named,
                Type.Variable,
                Type.Instance,
                Type.External {

    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, so that a new kind cannot be forgotten in a renderer. */
    interface Visitor<R> {
        R scalar(Scalar type);

        R literal(Literal type);

        R inlineEnum(InlineEnum type);

        R orNull(OrNull type);

        R array(ArrayOf type);

        R tuple(Tuple type);

        R map(MapOf type);

        R shape(Shape type);

        R union(Union type);

        R named(Named type);

        R variable(Variable type);

        R instance(Instance type);

        R external(External type);
    }

    default boolean includesNull() {
        return this instanceof OrNull || this == Scalar.UNKNOWN || this == Scalar.NULL;
    }

    default Type orNull() {
        return includesNull() ? this : new OrNull(this);
    }

    default Type nonNull() {
        return this instanceof OrNull nullable ? nullable.type() : this;
    }

    default Type withNull(boolean nullable) {
        return nullable ? orNull() : nonNull();
    }

    /** The members of a union; otherwise this type alone. */
    default List<Type> alternatives() {
        return this instanceof Union union ? union.members() : List.of(this);
    }

    /** Whether it is a scalar that JSON has as a number. */
    default boolean isNumber() {
        return this instanceof Scalar scalar && scalar.json() == Scalar.Json.NUMBER;
    }

    /** Exactly one string, number or boolean, such as a type id. */
    record Literal(Value value) implements Type {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.literal(this);
        }
    }

    /**
     * An enum that is spelt out where it is used, as schematic files have them.
     *
     * @param attribute the attribute that it belongs to, which names it where a format needs a name
     * @param constants the names of the constants that hold the values, in the same order, with "" for a plain
     *     value; or empty
     */
    record InlineEnum(String attribute, List<Value> values, List<String> constants) implements Type {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.inlineEnum(this);
        }
    }

    /** Make one with {@link #orNull()}, which never nests it. */
    record OrNull(Type type) implements Type {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.orNull(this);
        }
    }

    /**
     * A list of any length.
     *
     * @param optionalItems whether a schematic file marks the element optional, which only PropTypes can show
     */
    record ArrayOf(Type element, boolean optionalItems) implements Type {
        public ArrayOf(Type element) {
            this(element, false);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.array(this);
        }
    }

    /**
     * An array of fixed length.
     *
     * @param slots where the elements are an object's properties, those; a view writes null for one that it hides
     */
    record Tuple(List<Type> elements, List<Property> slots) implements Type {
        public Tuple(List<Type> elements) {
            this(elements, List.of());
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.tuple(this);
        }
    }

    /**
     * An object used as a map. No key is sure to be there.
     *
     * @param key a scalar; or the possible keys, as an enum (named or inline), a literal or a union of literals
     * @param optionalItems whether a schematic file marks the value optional, which only PropTypes can show
     */
    record MapOf(Type key, Type value, boolean optionalItems) implements Type {
        public MapOf(Type key, Type value) {
            this(key, value, false);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.map(this);
        }
    }

    /**
     * An object with known properties.
     *
     * @param rest the type of any further entries; null where there are none
     */
    record Shape(List<Property> properties, @Nullable Type rest) implements Type {
        public Shape(List<Property> properties) {
            this(properties, null);
        }

        public @Nullable Property property(String name) {
            for (Property property : properties) {
                if (property.name().equals(name)) {
                    return property;
                }
            }
            return null;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.shape(this);
        }
    }

    /**
     * Any one of the members, of which there is at least one.
     *
     * @param discriminator the property that every member has with literal values of its own; or null
     * @param polymorph whether it is the value of a polymorphic relation
     * @param optionalMembers the positions of those that a schematic file marks optional, which only PropTypes can show
     */
    record Union(List<Type> members, @Nullable String discriminator, boolean polymorph, Set<Integer> optionalMembers)
            implements Type {
        public Union(List<Type> members, @Nullable String discriminator, boolean polymorph) {
            this(members, discriminator, polymorph, Set.of());
        }

        public Union(List<Type> members) {
            this(members, null, false);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.union(this);
        }
    }

    /** A use of a declaration, with one argument for each of its type parameters. */
    record Named(DeclarationId id, List<Type> arguments) implements Type {
        public Named(DeclarationId id) {
            this(id, List.of());
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.named(this);
        }
    }

    /** A type parameter of the enclosing declaration. */
    record Variable(String name) implements Type {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.variable(this);
        }
    }

    /**
     * An instance of a JavaScript class, global or imported.
     *
     * @param wire for a {@code Date}, what stands for it in JSON; unknown for any other
     */
    record Instance(String contract, Scalar wire) implements Type {
        public static final String DATE = "Date";

        public Instance(String contract) {
            this(contract, Scalar.UNKNOWN);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.instance(this);
        }
    }

    /**
     * A front-end type of the user's, which exists only for the type checker.
     *
     * @param module where it is a named export; empty for a global
     */
    record External(String name, String module, List<Type> arguments) implements Type {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.external(this);
        }
    }
}
