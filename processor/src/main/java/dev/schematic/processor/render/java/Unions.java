package dev.schematic.processor.render.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes a union as a record around one value, with a factory for each member. In JSON it is just that value. */
final class Unions {
    private static final List<Type> KEY_MEMBERS = List.of(Scalar.STRING, Scalar.INTEGER);

    private Unions() {}

    /** The members, with those of inner unions and of keys in their place. */
    static List<Type> members(Type.Union union) {
        List<Type> members = new ArrayList<>();
        for (Type member : union.members()) {
            if (member.nonNull() instanceof Type.Union inner) {
                members.addAll(members(inner));
            } else {
                members.addAll(member.nonNull() == Scalar.KEY ? KEY_MEMBERS : List.of(member.nonNull()));
            }
        }
        return members;
    }

    static TypeSpec key(ClassName name, JavaAnnotations annotations) {
        Map<TypeName, Type> members = new LinkedHashMap<>();
        members.put(JavaValues.STRING, Scalar.STRING);
        members.put(TypeName.LONG, Scalar.INTEGER);
        return of(name, members, annotations);
    }

    static TypeSpec of(ClassName name, Map<TypeName, Type> members, JavaAnnotations annotations) {
        ParameterSpec value = ParameterSpec.builder(Object.class, "value")
                .addJavadoc("what was given to a factory; or, when read from JSON, plain data such as a Map\n")
                .addAnnotations(annotations.value())
                .build();
        TypeSpec.Builder spec = TypeSpec.recordBuilder(name)
                .addModifiers(Modifier.PUBLIC)
                .recordConstructor(
                        MethodSpec.constructorBuilder().addParameter(value).build())
                .addMethod(constructor(name, members, annotations));
        Map<TypeName, Integer> overloads = new HashMap<>();
        for (TypeName member : members.keySet()) {
            // Two lists, or two maps, cannot share a method's name.
            int count = overloads.merge(erase(member), 1, Integer::sum);
            spec.addMethod(MethodSpec.methodBuilder(count == 1 ? "of" : "of" + count)
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                    .returns(name)
                    .addParameter(member, "value")
                    .addStatement("return new $T(value)", name)
                    .build());
        }
        return spec.build();
    }

    private static MethodSpec constructor(ClassName name, Map<TypeName, Type> members, JavaAnnotations annotations) {
        Set<TypeName> classes = new LinkedHashSet<>();
        members.forEach((javaType, member) -> {
            classes.add(plainClass(erase(javaType)));
            if (member instanceof Type.InlineEnum values) {
                values.values().forEach(value -> classes.add(plainClass(JavaValues.typeOf(List.of(value)))));
            } else if (member instanceof Type.Named || member instanceof Type.Shape) {
                classes.add(ClassName.get(Map.class));
            }
        });
        CodeBlock isMember =
                CodeBlock.join(Lists.map(classes, type -> CodeBlock.of("value instanceof $T", type)), " || ");
        MethodSpec.Builder constructor = MethodSpec.compactConstructorBuilder()
                .addAnnotations(annotations.creator())
                .addModifiers(Modifier.PUBLIC)
                .beginControlFlow("if (!($L))", isMember)
                .addStatement(
                        "throw new $T($S + value)", IllegalArgumentException.class, name.simpleName() + " cannot hold ")
                .endControlFlow();
        if (classes.contains(ClassName.get(Number.class))) {
            constructor.addCode("""
                    // Jackson reads a small number as an Integer, which would not equal the same number as a Long.
                    value = value instanceof $T small ? ($T) small.longValue() : value;
                    """, Integer.class, Object.class);
        }
        return constructor.build();
    }

    private static TypeName erase(TypeName type) {
        return type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
    }

    private static TypeName plainClass(TypeName type) {
        return type.isPrimitive() && !type.equals(TypeName.BOOLEAN) ? ClassName.get(Number.class) : type.box();
    }
}
