package dev.schematic.processor.read.java.spring.code;

import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.spring.handler.Handler;
import org.jspecify.annotations.Nullable;

/**
 * What Spring hands to a resolver or an advice, as far as it is known while compiling. Beside these, a value in their code
 * can be a string, a boolean, a list, or an {@link Annotation}.
 */
public sealed interface Reflected {
    /** What has no content. */
    enum Plain implements Reflected {
        UNKNOWN,
        NULL
    }

    /** A {@code MethodParameter}, which also stands for a handler's result. */
    record ParameterOf(
            Handler handler,
            JavaType type,
            Annotations annotations,
            @Nullable String name) implements Reflected {}

    record MethodOf(Handler handler) implements Reflected {}

    /** A {@code Class}, so its type has no arguments. */
    record ClassOf(JavaType type) implements Reflected {}

    record PackageOf(String name) implements Reflected {}

    /** Some object of this static type. */
    record InstanceOf(JavaType type) implements Reflected {}

    /** The {@code Type} of a generic class, which is no {@code Class} unless it is written raw. */
    record GenericOf(JavaType type) implements Reflected {}

    /**
     * Something that is made from an {@link InstanceOf}, and of which nothing else is known.
     *
     * @param holdsIt whether it was handed that object itself, and not only something that was made from it
     */
    record MadeFrom(boolean holdsIt) implements Reflected {}

    /** The request or its URI. The path has {@code {name}} for what a caller fills in. */
    record RequestTo(String path) implements Reflected {}

    /** An object that is the same as any other of this name: an enum constant, or a {@code MediaType}. */
    record Named(String name) implements Reflected {}
}
