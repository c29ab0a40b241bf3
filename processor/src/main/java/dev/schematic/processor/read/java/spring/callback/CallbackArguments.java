package dev.schematic.processor.read.java.spring.callback;

import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.flow.ResponseWalk;
import dev.schematic.processor.read.java.spring.handler.Handler;
import org.jspecify.annotations.Nullable;

/** What Spring hands to a resolver or an advice, as far as it is known while compiling. An {@link Annotation} may stand beside these. */
public sealed interface CallbackArguments {
    /** A {@code MethodParameter}, which also stands for a handler's result. */
    record ParameterOf(
            Handler handler,
            JavaType type,
            Annotations annotations,
            @Nullable String name) implements CallbackArguments {}

    record MethodOf(Handler handler) implements CallbackArguments {}

    record PackageOf(String name) implements CallbackArguments {}

    /**
     * Some object of this static type.
     *
     * @param shown the type with what is known of its contents
     */
    record InstanceOf(JavaType type, JavaType shown) implements CallbackArguments, ResponseWalk.Typed {}

    /** The {@code Type} of a generic class, which is no {@code Class} unless it is written raw. */
    record GenericOf(JavaType type) implements CallbackArguments {}

    /**
     * Something that code which is not read has made from an {@link InstanceOf}.
     *
     * @param holdsIt whether it was handed that object itself, and not only something that was made from it
     */
    record MadeFrom(boolean holdsIt, JavaType type) implements CallbackArguments {}

    /** The request or its URI. The path has {@code {name}} for what a caller fills in. */
    record RequestTo(String path) implements CallbackArguments {}
}
