package dev.schematic.validation;

import java.util.function.Supplier;

/** One schema in both languages, with a source of inputs that have a fair chance of passing it. */
record Sample<S extends FluentSchema<?, S>>(S schema, String source, Supplier<Object> inputs) {
    Sample<S> then(S chained, String call) {
        return new Sample<>(chained, source + "." + call, inputs);
    }
}
