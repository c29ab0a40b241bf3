package dev.schematic.processor.read.java.shape.scalar;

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
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.MapperSettings;
import dev.schematic.processor.read.java.settings.NamingStrategy;
import dev.schematic.processor.read.java.shape.walk.AttributeOverrides;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** What the constants of an enum are written as. */
public final class EnumValues {
    private static final Outcome CIRCULAR = new Outcome(null, "they are defined in terms of each other");

    private final Jackson jackson;
    private final Evaluator evaluator = new Evaluator();
    private final WrittenValues values;
    private final Map<JavaClass, Outcome> outcomes = new HashMap<>();

    /** The values of the constants, in order; or else why they are not known. */
    private record Outcome(@Nullable List<Value> values, String obstacle) {}

    public EnumValues(Jackson jackson) {
        this.jackson = jackson;
        values = new WrittenValues(this, evaluator);
    }

    public WrittenValues values() {
        return values;
    }

    EnumForm ownForm(JavaClass enumClass) {
        String shape = jackson.annotationsOf(enumClass).shape();
        boolean leftToMapper = shape.equals("ANY") || shape.equals("SCALAR");
        return leftToMapper && jackson.isOn(JacksonFeature.WRITE_ENUMS_USING_INDEX)
                ? EnumForm.INDEX
                : EnumForm.of(shape);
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
        return attempt(enumClass, this::keyOf).values();
    }

    private Value keyOf(JavaMember constant) throws UnknownValueException {
        Bean bean = jackson.beanOf(constant.owner());
        BeanProperty accessor = bean.key() != null ? bean.key() : bean.value();
        if (bean.key() == null && statedFor(constant) != null) {
            return nameOf(constant);
        } else if (accessor != null) {
            return new Value.Text(values.keyOf(read(constant, accessor.accessor())));
        } else if (!jackson.isVersion3() && jackson.isOn(JacksonFeature.WRITE_ENUMS_USING_TO_STRING)) {
            // For a key, Jackson 2 then passes over annotations and its other switches.
            return new Value.Text(textOf(constant));
        } else if (jackson.isOn(JacksonFeature.WRITE_ENUM_KEYS_USING_INDEX)) {
            return new Value.Text(String.valueOf(constantsOf(constant.owner()).indexOf(constant)));
        }
        return nameOf(constant);
    }

    /** Null where they are computed. */
    @Nullable
    List<Value> namesOf(JavaClass enumClass) {
        return attempt(enumClass, this::nameOf).values();
    }

    /** What a request holds, where the mapper's settings keep it from reading what it writes; otherwise null. */
    public @Nullable List<Value> readInstead(JavaClass enumClass) {
        boolean byToString = jackson.isOn(JacksonFeature.READ_ENUMS_USING_TO_STRING);
        boolean byCode = jackson.mapper().serializers().find(enumClass.asType()) != null
                || jackson.namesOwnSerializer(enumClass);
        boolean differs = byCode
                || byToString != jackson.isOn(JacksonFeature.WRITE_ENUMS_USING_TO_STRING)
                || jackson.isOn(JacksonFeature.WRITE_ENUMS_USING_INDEX)
                || jackson.isOn(JacksonFeature.WRITE_ENUMS_TO_LOWERCASE);
        boolean hasValue = jackson.beanOf(enumClass).value() != null;
        if (!differs
                || isObject(enumClass)
                || hasValue
                || annotationsInside(enumClass).has("JsonCreator")) {
            return null;
        }
        List<Value> names = attempt(enumClass, constant -> nameOf(constant, byToString, false))
                .values();
        List<Value> written = byCode ? null : valuesOf(enumClass);
        if (names == null || names.equals(written)) {
            return null;
        }
        boolean readsWrittenToo = ownForm(enumClass) == EnumForm.INDEX
                || (jackson.isOn(JacksonFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
                        && byToString == jackson.isOn(JacksonFeature.WRITE_ENUMS_USING_TO_STRING));
        return written != null && readsWrittenToo
                ? Stream.concat(written.stream(), names.stream()).toList()
                : names;
    }

    /** Those of all its constants, fields and methods. */
    private JsonAnnotations annotationsInside(JavaClass enumClass) {
        return enumClass.members().stream()
                .map(member -> jackson.select(member.annotations()))
                .reduce(JsonAnnotations.NONE, JsonAnnotations::then);
    }

    /** Whether neither the mapper's settings nor the enum itself may write anything but the names of its constants. */
    public boolean isWrittenByName(JavaClass enumClass) {
        MapperSettings mapper = jackson.mapper();
        return jackson.annotationsOf(enumClass).isEmpty()
                && jackson.beanOf(enumClass).value() == null
                && mapper.serializers().find(enumClass.asType()) == null
                && mapper.enumNaming() == null
                && mapper.mixInFor(enumClass) == null
                && !jackson.isOn(JacksonFeature.WRITE_ENUMS_USING_INDEX)
                && !jackson.isOn(JacksonFeature.WRITE_ENUMS_TO_LOWERCASE)
                && (enumClass.is(Modifier.FINAL) || !jackson.isOn(JacksonFeature.WRITE_ENUMS_USING_TO_STRING))
                && enumClass.membersNamed("toString").isEmpty()
                && annotationsInside(enumClass).isEmpty();
    }

    /** Why the values are not known, to follow "because". */
    String obstacleOf(JavaClass enumClass) {
        return outcomeOf(enumClass).obstacle();
    }

    private Outcome outcomeOf(JavaClass enumClass) {
        // This stands while the values are worked out, for one that leads back here.
        Outcome known = outcomes.putIfAbsent(enumClass, CIRCULAR);
        if (known == null) {
            known = workOut(enumClass);
            if (jackson.isOn(JacksonFeature.WRITE_NUMBERS_AS_STRINGS) && known.values() != null) {
                known = new Outcome(
                        known.values().stream().map(WrittenValues::quoted).toList(), "");
            }
            outcomes.put(enumClass, known);
        }
        return known;
    }

    private Outcome workOut(JavaClass enumClass) {
        BeanProperty accessor = jackson.beanOf(enumClass).value();
        if (isObject(enumClass) || jackson.namesOwnSerializer(enumClass)) {
            return new Outcome(null, "they are not written as single values");
        } else if (accessor != null) {
            return attempt(enumClass, constant -> valueOf(constant, accessor));
        }
        boolean byIndex = ownForm(enumClass) == EnumForm.INDEX;
        return byIndex ? new Outcome(ordinals(enumClass), "") : attempt(enumClass, this::nameOf);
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
        Value value = values.of(read(constant, accessor.accessor()));
        boolean isSingle = !(value instanceof Value.Items || value instanceof Value.Entries);
        if (json.has("JsonSerialize") || json.has("JsonRawValue") || !isSingle) {
            throw new UnknownValueException(accessor.accessor().describe() + " is not written as it stands");
        }
        return value;
    }

    private @Nullable Object read(JavaMember constant, JavaMember accessor) throws UnknownValueException {
        return evaluator.accessorOf(constant, accessor.name(), accessor.isField());
    }

    private String textOf(JavaMember constant) throws UnknownValueException {
        return String.valueOf(evaluator.accessorOf(constant, "toString", false));
    }

    private Value nameOf(JavaMember constant) throws UnknownValueException {
        boolean byToString = jackson.isOn(JacksonFeature.WRITE_ENUMS_USING_TO_STRING);
        return nameOf(constant, byToString, jackson.isOn(JacksonFeature.WRITE_ENUMS_TO_LOWERCASE));
    }

    private Value nameOf(JavaMember constant, boolean byToString, boolean inLowerCase) throws UnknownValueException {
        Value stated = statedFor(constant);
        JsonAnnotations json = jackson.annotationsOf(constant);
        if (stated != null || json.has("JsonProperty")) {
            return stated != null ? stated : new Value.Text(json.text("JsonProperty", "value", ""));
        }
        String name = byToString ? textOf(constant) : constant.name();
        JavaClass strategy = jackson.classes()
                .namedIn(jackson.annotationsOf(constant.owner()).find("EnumNaming"), "value");
        NamingStrategy naming = strategy == null ? jackson.mapper().enumNaming() : NamingStrategy.of(strategy);
        if (strategy != null && naming == null) {
            throw new UnknownValueException(strategy.simpleName() + " computes them");
        }
        String named = naming == null ? name : naming.translateConstant(name);
        return new Value.Text(inLowerCase ? named.toLowerCase(Locale.ROOT) : named);
    }

    private static @Nullable Value statedFor(JavaMember constant) {
        Annotation attribute = constant.annotations().findOrBlank(AttributeOverrides.ATTRIBUTE);
        String name = attribute.text("name", "");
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
