package dev.schematic.processor.read.java.shape.scalar;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Value;
import dev.schematic.processor.read.java.constant.Evaluator;
import dev.schematic.processor.read.java.constant.UnknownValueException;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.settings.NamingStrategy;
import dev.schematic.processor.read.java.shape.walk.Statements;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** What the constants of an enum are written as. */
public final class EnumValues {
    private final Jackson jackson;
    private final Evaluator evaluator;
    private final WrittenValues values;
    private final Map<JavaClass, Outcome> outcomes = new HashMap<>();

    /** The values of the constants, in order; or else why they are not known. */
    private record Outcome(@Nullable List<Value> values, String obstacle) {}

    public EnumValues(Jackson jackson, Evaluator evaluator) {
        this.jackson = jackson;
        this.evaluator = evaluator;
        values = new WrittenValues(this, evaluator);
    }

    EnumForm ownForm(JavaClass enumClass) {
        return EnumForm.of(jackson.annotationsOf(enumClass).shape());
    }

    public boolean isObject(JavaClass enumClass) {
        return ownForm(enumClass) == EnumForm.OBJECT
                && jackson.beanOf(enumClass).value() == null;
    }

    /** Null where they are computed, or are not single values. */
    public @Nullable List<Value> valuesOf(JavaClass enumClass) {
        return outcomeOf(enumClass).values();
    }

    /** The constants as keys of a map; null where they are computed. */
    public @Nullable List<Value> keysOf(JavaClass enumClass) {
        Bean bean = jackson.beanOf(enumClass);
        BeanProperty accessor = bean.key() != null ? bean.key() : bean.value();
        return attempt(enumClass, constant -> {
                    Value stated = bean.key() == null ? statedFor(constant) : null;
                    if (stated != null || accessor == null) {
                        return nameOf(constant);
                    }
                    return new Value.Text(values.keyOf(read(constant, accessor)));
                })
                .values();
    }

    /** Null where they are computed. */
    @Nullable
    List<Value> namesOf(JavaClass enumClass) {
        return attempt(enumClass, this::nameOf).values();
    }

    /** Why the values are not known, to follow "because". */
    String obstacleOf(JavaClass enumClass) {
        return outcomeOf(enumClass).obstacle();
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
        BeanProperty accessor = jackson.beanOf(enumClass).value();
        if (isObject(enumClass)
                || jackson.named(jackson.annotationsOf(enumClass).find("JsonSerialize"), "using") != null) {
            return new Outcome(null, "they are not written as single values");
        } else if (accessor != null) {
            return attempt(enumClass, constant -> valueOf(constant, accessor));
        }
        return ownForm(enumClass) == EnumForm.INDEX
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
        Value value = values.of(read(constant, accessor));
        if (json.has("JsonSerialize")
                || json.has("JsonRawValue")
                || value instanceof Value.Items
                || value instanceof Value.Entries) {
            throw new UnknownValueException(accessor.accessor().describe() + " is not written as it stands");
        }
        return value;
    }

    private @Nullable Object read(JavaMember constant, BeanProperty accessor) throws UnknownValueException {
        return evaluator.accessorOf(
                constant, accessor.accessor().name(), accessor.accessor().isField());
    }

    private Value nameOf(JavaMember constant) throws UnknownValueException {
        Value stated = statedFor(constant);
        Annotation explicit = jackson.select(constant.annotations()).find("JsonProperty");
        if (stated != null || explicit != null) {
            return stated != null
                    ? stated
                    : new Value.Text(requireNonNull(explicit).text("value", ""));
        }
        String name = jackson.isVersion3()
                ? String.valueOf(evaluator.accessorOf(constant, "toString", false))
                : constant.name();
        JavaClass strategy = jackson.classes()
                .namedIn(jackson.annotationsOf(constant.owner()).find("EnumNaming"), "value");
        NamingStrategy naming = strategy == null ? null : NamingStrategy.of(strategy);
        if (strategy != null && naming == null) {
            throw new UnknownValueException(strategy.simpleName() + " computes them");
        }
        return new Value.Text(naming == null ? name : naming.translateConstant(name));
    }

    private static @Nullable Value statedFor(JavaMember constant) {
        Annotation attribute = constant.annotations().find(Statements.ATTRIBUTE);
        String name = attribute == null ? "" : attribute.text("name", "");
        return name.isEmpty() ? null : new Value.Text(name);
    }

    static List<Value> ordinals(JavaClass enumClass) {
        return IntStream.range(0, constantsOf(enumClass).size())
                .<Value>mapToObj(Value.Numeric::new)
                .toList();
    }

    static List<JavaMember> constantsOf(JavaClass enumClass) {
        return enumClass.members(ElementKind.ENUM_CONSTANT);
    }
}
