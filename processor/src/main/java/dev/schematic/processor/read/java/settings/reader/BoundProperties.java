package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.read.java.application.ComponentScan;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Primitives;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.config.ApplicationConfig;
import dev.schematic.processor.read.java.config.ConfigValue;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Makes the objects of {@code @ConfigurationProperties} classes, with the values that Boot's binder takes from the files. */
final class BoundProperties {
    private static final String PROPERTIES = "org.springframework.boot.context.properties.ConfigurationProperties";
    private static final String DEFAULT_VALUE = "org.springframework.boot.context.properties.bind.DefaultValue";

    private final Execution execution;
    private final ApplicationConfig config;
    private final Map<JavaClass, ValueSet> made = new HashMap<>();

    BoundProperties(Execution execution, ApplicationConfig config) {
        this.execution = execution;
        this.config = config;
    }

    /** Null for any other class. */
    @Nullable
    ValueSet of(JavaClass type) {
        Annotation annotation = type.annotation(PROPERTIES);
        if (annotation != null && isBindable(type.asType()) && !made.containsKey(type)) {
            String prefix = annotation.text("prefix", annotation.text("value", ""));
            made.put(type, execution.apart(() -> create(type, prefix)));
        }
        return made.get(type);
    }

    /** What a text from the files is as a value of this type. */
    static Object converted(@Nullable String text, JavaType type) {
        Object value = null;
        if (text != null && type.simpleName().equalsIgnoreCase("boolean")) {
            value = ConfigValue.flagOf(text);
        } else if (text != null && type.isEnum()) {
            value = type.javaClass().field(text);
        } else if (text != null && List.of("int", "Integer").contains(type.simpleName())) {
            value = text.matches("-?[1-9]\\d{0,8}|0") ? Integer.valueOf(text) : null;
        } else if (type.name().equals("java.lang.String")) {
            value = text;
        }
        return value != null ? value : UnknownValue.ANY;
    }

    private ValueSet create(JavaClass type, String prefix) {
        List<JavaMember> constructors = type.members(ElementKind.CONSTRUCTOR);
        if (constructors.stream().anyMatch(constructor -> constructor.parameterCount() == 0)) {
            ValueSet bean = ValueSet.of(execution.construct(type.internalName()));
            fill(bean, type, prefix);
            return bean;
        }
        MethodCode code = constructors.size() == 1 ? execution.program().codeOf(constructors.get(0)) : null;
        List<String> names = code == null ? null : constructors.get(0).parameterNames();
        if (code == null || names == null || ComponentScan.isComponent(type)) {
            return unknown(type.asType());
        }
        Instance bean = execution.create(type.internalName());
        List<ValueSet> arguments = new ArrayList<>(List.of(ValueSet.of(bean)));
        for (JavaMember parameter : constructors.get(0).parameters()) {
            ValueSet value = argumentFor(parameter, prefix + "." + names.get(arguments.size() - 1));
            JavaType declared = parameter.type();
            arguments.add(declared.isPrimitive() ? Primitives.unbox(value, Primitives.typeOf(declared)) : value);
        }
        execution.attempt(() -> execution.call(code, arguments));
        return ValueSet.of(bean);
    }

    private ValueSet argumentFor(JavaMember parameter, String key) {
        JavaType type = parameter.type();
        Annotation fallback = parameter.annotations().find(DEFAULT_VALUE);
        if (isStated(key) || (fallback != null && isBindable(type))) {
            return valueAt(key, type);
        } else if (fallback != null) {
            return scalar(String.join(",", fallback.texts("value")), type);
        } else if (type.isPrimitive()) {
            return scalar(type.simpleName().equals("boolean") ? "false" : "0", type);
        }
        return ValueSet.of(NullValue.shown(null, "no file sets " + key));
    }

    private void fill(ValueSet bean, JavaClass type, String prefix) {
        for (JavaMember field : type.instanceFields()) {
            String key = prefix + "." + field.name();
            if (isStated(key)) {
                fill(bean, field, key);
            }
        }
    }

    /** A nested object that is there already keeps what the files do not set. */
    private void fill(ValueSet bean, JavaMember field, String key) {
        ValueSet present = execution.load(bean, execution.program().field(field));
        if (isBindable(field.type()) && present.single() instanceof Instance) {
            fill(present, field.type().javaClass(), key);
            return;
        }
        ValueSet value = valueAt(key, field.type());
        String setter = "set" + Character.toUpperCase(field.name().charAt(0))
                + field.name().substring(1);
        if (execution.attempt(() -> execution.callBack(bean, setter, List.of(value))) == null) {
            execution.store(bean, execution.program().field(field), unknown(field.type()));
        }
    }

    private ValueSet valueAt(String key, JavaType type) {
        return isBindable(type) ? create(type.javaClass(), key) : scalar(config.textOf(key), type);
    }

    private ValueSet scalar(@Nullable String text, JavaType type) {
        Object value = converted(text, type);
        return value.equals(UnknownValue.ANY) ? unknown(type) : ValueSet.of(value);
    }

    private ValueSet unknown(JavaType type) {
        return execution.unknowns().of(type, Provenance.UNKNOWN);
    }

    private boolean isStated(String key) {
        return config.sets(key) || !config.below(key).isEmpty();
    }

    private boolean isBindable(JavaType type) {
        return type.isClass()
                && !type.isEnum()
                && !type.javaClass().isAbstract()
                && execution.environment().isApplication(type.javaClass().internalName());
    }
}
