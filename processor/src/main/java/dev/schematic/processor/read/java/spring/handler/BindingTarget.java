package dev.schematic.processor.read.java.spring.handler;

import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.kotlin.KotlinMember;
import java.util.List;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Something in Java that Spring fills from a request: a parameter of a handler, or a property of a query object.
 *
 * @param handler the one that it is filled for
 * @param javaName null where the class file does not have it
 * @param members where it is declared in the owner, the nearest first
 */
public record BindingTarget(
        Handler handler,
        @Nullable String javaName,
        JavaType type,
        Annotations annotations,
        Doc doc,
        JavaType owner,
        List<JavaMember> members) {
    private static final String OPTIONAL = "java.util.Optional";
    private static final List<String> RESPONSES = List.of(
            "jakarta.servlet.ServletResponse",
            "javax.servlet.ServletResponse",
            "org.springframework.http.server.reactive.ServerHttpResponse",
            "java.io.OutputStream",
            "java.io.Writer");

    public WebApplication application() {
        return handler.application();
    }

    /** A required parameter with its documentation. */
    public Parameter asParameter(String name, Parameter.Place place, Parameter.Style style, Payload payload) {
        return Parameter.of(name, place, style, payload).withDoc(doc);
    }

    /** The type, or what it holds if it is an {@code Optional}. */
    public JavaType valueType() {
        return type.name().equals(OPTIONAL) ? type.argument(0) : type;
    }

    /** Its value, inside any entities, futures and {@code Mono}s. */
    public JavaType content() {
        return Wrappers.open(valueType());
    }

    /** One of Spring's web annotations, where it is written on it directly. */
    public @Nullable Annotation binding(String simpleName) {
        return annotations.find(SpringAnnotation.WEB + simpleName);
    }

    public @Nullable SpringAnnotation find(String annotation) {
        return SpringAnnotation.find(annotation, annotations, application().classes());
    }

    /** Whether the request may leave it out, given the annotation that binds it. */
    public boolean isOptional(@Nullable Annotation binding) {
        if ((binding != null && binding.value("defaultValue") != null) || hasKotlinDefault()) {
            return true;
        } else if (members.get(0).kotlin() != null && !type.isPrimitive()) {
            // Null for a parameter that Kotlin declares without it fails the call, whatever the annotation says.
            return type.nullness() == Nullness.NULLABLE || type.name().equals(OPTIONAL);
        } else if (type.isPrimitive() && type.kind() != TypeKind.BOOLEAN) {
            // Spring fails where it has no value for it, whatever the annotation says.
            return false;
        }
        return binding == null
                || !binding.flag("required", true)
                || type.name().equals(OPTIONAL)
                || isNullableToSpring();
    }

    /** An override takes the default from the function that it overrides. */
    public boolean hasKotlinDefault() {
        return members.stream().anyMatch(member -> member.isKotlin(KotlinMember.Kind.PARAMETER_WITH_DEFAULT));
    }

    /** Spring sees only what is there at run time, and JSpecify's annotation on the type only since version 7. */
    private boolean isNullableToSpring() {
        return annotations.all().stream().anyMatch(mark -> mark.simpleName().equals("Nullable") && isRetained(mark))
                || (application().settings().springVersion().isAtLeast(7, 0)
                        && members.get(0).type().annotations().has("org.jspecify.annotations.Nullable"));
    }

    /** Whether reflection finds the annotation. */
    public boolean isRetained(Annotation annotation) {
        JavaClass type = application().classes().find(annotation.name());
        return type != null && type.isRetained();
    }

    /** The name that the annotation gives it in a request; otherwise empty. */
    public static String statedName(@Nullable Annotation binding) {
        String name = binding == null ? "" : binding.text("name", "");
        return binding != null && name.isEmpty() ? binding.text("value", "") : name;
    }

    public String name() {
        if (javaName == null) {
            throw new UnsupportedEndpointException("its class file does not have the name of its " + type.simpleName()
                    + " parameter. Compile that class with -parameters, or give the name in the annotation.");
        }
        return javaName;
    }

    /** Whether a handler with this parameter can write the response itself. */
    public boolean isResponse() {
        return Wrappers.isAny(RESPONSES, type);
    }

    public String describe() {
        return javaName != null ? javaName : type.simpleName();
    }
}
