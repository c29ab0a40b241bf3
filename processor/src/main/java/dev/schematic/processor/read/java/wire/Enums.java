package dev.schematic.processor.read.java.wire;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.read.java.constant.UnknownValueException;
import dev.schematic.processor.read.java.doc.Docs;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.jackson.NamingStrategy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** What the constants of an enum are written as. */
final class Enums {
    private final Wire wire;
    private final Map<JavaClass, Outcome> outcomes = new HashMap<>();

    /** The values of the constants, in order; or else why they are not known. */
    private record Outcome(@Nullable List<Value> values, String obstacle) {}

    private enum Form {
        NAME,
        INDEX,
        OBJECT,
        ARRAY;

        static Form of(String shape) {
            return switch (shape) {
                case "OBJECT", "POJO" -> OBJECT;
                case "NUMBER", "NUMBER_INT", "NUMBER_FLOAT", "ARRAY" -> INDEX;
                default -> NAME;
            };
        }
    }

    Enums(Wire wire) {
        this.wire = wire;
    }

    Declaration declare(JavaClass enumClass, DeclarationId id, Doc doc) {
        List<Value> values = valuesOf(enumClass);
        Origin origin = Site.of(enumClass).origin();
        if (values == null) {
            return new Declaration.OfType(
                    id,
                    List.of(),
                    isObject(enumClass) ? wire.beans.of(enumClass.asType(), Variant.PLAIN) : widened(enumClass),
                    doc,
                    origin);
        }
        List<Declaration.Member> members = new ArrayList<>();
        for (JavaMember constant : constantsOf(enumClass)) {
            String description =
                    wire.jackson.select(constant.annotations()).text("JsonPropertyDescription", "value", "");
            members.add(new Declaration.Member(
                    constant.name(), values.get(members.size()), Docs.of(List.of(constant), description)));
        }
        return new Declaration.OfEnum(id, members, doc, origin);
    }

    /** The enum as a property's {@code @JsonFormat} has it written. */
    Type ofUse(JavaType type, Use use) {
        JavaClass enumClass = type.javaClass();
        Form own = ownForm(enumClass);
        Form form = formAt(use.json().shape(), own);
        if (form == own
                || wire.jackson.beanOf(enumClass).value() != null
                || constantsOf(enumClass).isEmpty()) {
            return wire.declarations.refer(type, use.site());
        }
        return switch (form) {
            case INDEX -> Unions.ofValues(ordinals(enumClass));
            case NAME -> {
                List<Value> names = attempt(enumClass, this::nameOf).values();
                yield names == null ? Scalar.STRING : Unions.ofValues(names);
            }
            case OBJECT, ARRAY -> wire.declarations.refer(type, Variant.shaped(form == Form.ARRAY), use.site());
        };
    }

    private Form ownForm(JavaClass enumClass) {
        return Form.of(wire.jackson.annotationsOf(enumClass).shape());
    }

    /** In Jackson 3 the property's shape replaces the enum's. Jackson 2 lets it adjust the enum's only in some ways. */
    private Form formAt(String shape, Form own) {
        if (wire.jackson.isVersion3()) {
            return shape.equals("ANY") ? own : Form.of(shape);
        }
        return switch (shape) {
            case "STRING", "NUMBER", "NUMBER_INT" -> Form.of(shape);
            case "NATURAL", "NUMBER_FLOAT" -> own == Form.OBJECT ? own : Form.of(shape);
            case "ARRAY" -> own == Form.OBJECT ? Form.ARRAY : Form.INDEX;
            default -> own;
        };
    }

    boolean isObject(JavaClass enumClass) {
        return ownForm(enumClass) == Form.OBJECT
                && wire.jackson.beanOf(enumClass).value() == null;
    }

    /** Null where they are computed, or are not single values. */
    @Nullable
    List<Value> valuesOf(JavaClass enumClass) {
        return outcomeOf(enumClass).values();
    }

    /** The constants as keys of a map; null where they are computed. */
    @Nullable
    List<Value> keysOf(JavaClass enumClass) {
        Bean bean = wire.jackson.beanOf(enumClass);
        BeanProperty accessor = bean.key() != null ? bean.key() : bean.value();
        return attempt(enumClass, constant -> {
                    Value stated = bean.key() == null ? statedFor(constant) : null;
                    if (stated != null || accessor == null) {
                        return nameOf(constant);
                    }
                    return new Value.Text(wire.values.keyOf(read(constant, accessor)));
                })
                .values();
    }

    private Outcome outcomeOf(JavaClass enumClass) {
        Outcome outcome = outcomes.get(enumClass);
        if (outcome == null) {
            outcomes.put(enumClass, new Outcome(null, "they are defined in terms of each other"));
            outcome = workOut(enumClass);
            outcomes.put(enumClass, outcome);
        }
        return outcome;
    }

    private Outcome workOut(JavaClass enumClass) {
        BeanProperty accessor = wire.jackson.beanOf(enumClass).value();
        if (isObject(enumClass)
                || wire.serializers.named(wire.jackson.annotationsOf(enumClass).find("JsonSerialize"), "using")
                        != null) {
            return new Outcome(null, "they are not written as single values");
        } else if (accessor != null) {
            return attempt(enumClass, constant -> valueOf(constant, accessor));
        }
        return ownForm(enumClass) == Form.INDEX
                ? new Outcome(ordinals(enumClass), "")
                : attempt(enumClass, this::nameOf);
    }

    private interface Rule {
        Value apply(JavaMember constant) throws UnknownValueException;
    }

    private static Outcome attempt(JavaClass enumClass, Rule rule) {
        List<Value> values = new ArrayList<>();
        try {
            for (JavaMember constant : constantsOf(enumClass)) {
                values.add(rule.apply(constant));
            }
        } catch (UnknownValueException unknown) {
            return new Outcome(null, String.valueOf(unknown.getMessage()));
        }
        return new Outcome(values, "");
    }

    private Value valueOf(JavaMember constant, BeanProperty accessor) throws UnknownValueException {
        Value stated = statedFor(constant);
        if (stated != null) {
            return stated;
        }
        JsonAnnotations json = accessor.json();
        Value value = wire.values.of(read(constant, accessor));
        if (json.has("JsonSerialize")
                || json.has("JsonRawValue")
                || value instanceof Value.Items
                || value instanceof Value.Entries) {
            throw new UnknownValueException(accessor.accessor().describe() + " is not written as it stands");
        }
        return value;
    }

    private @Nullable Object read(JavaMember constant, BeanProperty accessor) throws UnknownValueException {
        return wire.evaluator.accessorOf(
                constant, accessor.accessor().name(), accessor.accessor().isField());
    }

    private Value nameOf(JavaMember constant) throws UnknownValueException {
        Value stated = statedFor(constant);
        Annotation explicit = wire.jackson.select(constant.annotations()).find("JsonProperty");
        if (stated != null || explicit != null) {
            return stated != null
                    ? stated
                    : new Value.Text(requireNonNull(explicit).text("value", ""));
        }
        String name = wire.jackson.isVersion3()
                ? String.valueOf(wire.evaluator.accessorOf(constant, "toString", false))
                : constant.name();
        JavaClass strategy = wire.classes.namedIn(
                wire.jackson.annotationsOf(constant.owner()).find("EnumNaming"), "value");
        NamingStrategy naming = strategy == null ? null : NamingStrategy.of(strategy);
        if (strategy != null && naming == null) {
            throw new UnknownValueException(strategy.simpleName() + " computes them");
        }
        return new Value.Text(naming == null ? name : naming.translateConstant(name));
    }

    private static @Nullable Value statedFor(JavaMember constant) {
        Annotation attribute = constant.annotations().find(StatedTypes.ATTRIBUTE);
        String name = attribute == null ? "" : attribute.text("name", "");
        return name.isEmpty() ? null : new Value.Text(name);
    }

    private Type widened(JavaClass enumClass) {
        BeanProperty accessor = wire.jackson.beanOf(enumClass).value();
        wire.findings.warning(
                Tag.COMPUTED_ENUM,
                Site.of(enumClass),
                "The values of " + enumClass.simpleName() + " cannot be known, because "
                        + outcomeOf(enumClass).obstacle()
                        + ", so any value of their type is allowed. Pass each to the constructor as a constant, or state it with @Attribute(name = ...).");
        return accessor == null
                ? Scalar.STRING
                : wire.beans.ofValue(enumClass.asType(), accessor, JsonAnnotations.NONE);
    }

    private static List<Value> ordinals(JavaClass enumClass) {
        return IntStream.range(0, constantsOf(enumClass).size())
                .<Value>mapToObj(Value.Numeric::new)
                .toList();
    }

    private static List<JavaMember> constantsOf(JavaClass enumClass) {
        return enumClass.members(ElementKind.ENUM_CONSTANT);
    }
}
