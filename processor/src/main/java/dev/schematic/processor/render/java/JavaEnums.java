package dev.schematic.processor.render.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes a list of values as an enum whose constants carry them. */
final class JavaEnums {
    private JavaEnums() {}

    static TypeSpec of(ClassName name, Type.InlineEnum type, JavaAnnotations annotations, Origin origin) {
        TypeName valueType = JavaValues.typeOf(type.values());
        TypeSpec.Builder spec = TypeSpec.enumBuilder(name).addModifiers(Modifier.PUBLIC);
        JavaNames names = JavaNames.ofMembers().without("value", name.simpleName());
        Set<Value> seen = new HashSet<>();
        for (int i = 0; i < type.values().size(); i++) {
            Value value = type.values().get(i);
            if (seen.add(value)) {
                String given =
                        type.constants().isEmpty() ? "" : type.constants().get(i);
                String constant = names.claim(given.isEmpty() ? nameOf(value) : given);
                CodeBlock argument = JavaValues.literal(value, valueType);
                spec.addEnumConstant(
                        constant, TypeSpec.anonymousClassBuilder(argument).build());
                if (!value.equals(new Value.Text(constant))) {
                    annotations.reportIfMissing(origin, "the values of " + name.simpleName());
                }
            }
        }
        return spec.addField(valueType, "value", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(valueType, "value")
                        .addStatement("this.value = value")
                        .build())
                .addMethod(lookUp(name, valueType, annotations))
                .addMethod(MethodSpec.methodBuilder("value")
                        .addJavadoc("The value in JSON.\n")
                        .addAnnotations(annotations.value())
                        .addModifiers(Modifier.PUBLIC)
                        .returns(valueType)
                        .addStatement("return value")
                        .build())
                .build();
    }

    private static MethodSpec lookUp(ClassName name, TypeName valueType, JavaAnnotations annotations) {
        String test = valueType.isPrimitive() ? "constant.value == value" : "constant.value.equals(value)";
        String refusal = name.simpleName() + " has no value ";
        return MethodSpec.methodBuilder("of")
                .addJavadoc("The constant with this value in JSON.\n")
                .addAnnotations(annotations.creator())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(name)
                .addParameter(valueType, "value")
                .beginControlFlow("for ($T constant : values())", name)
                .beginControlFlow("if ($L)", test)
                .addStatement("return constant")
                .endControlFlow()
                .endControlFlow()
                .addStatement("throw new $T($S + value)", IllegalArgumentException.class, refusal)
                .build();
    }

    /** {@code in-progress} and {@code inProgress} give {@code IN_PROGRESS}, and -1.5 gives {@code VALUE_MINUS_1_5}. */
    private static String nameOf(Value value) {
        String words = value instanceof Value.Text text
                ? text.value().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                : JavaValues.plainText(value).replace("-", "value minus ");
        String name = words.replaceAll("[^\\p{L}\\p{Nd}]+", " ")
                .strip()
                .replace(' ', '_')
                .toUpperCase(Locale.ROOT);
        if (name.isEmpty()) {
            return words.isEmpty() ? "EMPTY" : "VALUE";
        }
        return Character.isDigit(name.charAt(0)) ? "VALUE_" + name : name;
    }
}
