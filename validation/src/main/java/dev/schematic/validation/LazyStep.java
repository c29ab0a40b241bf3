package dev.schematic.validation;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands the value to a schema that need not exist until then. */
final class LazyStep implements Step {
    private final Supplier<? extends Schema<?>> supplier;

    LazyStep(Supplier<? extends Schema<?>> supplier) {
        this.supplier = Objects.requireNonNull(supplier, "supplier");
    }

    @Override
    public @Nullable Object apply(Object value, Context context) {
        return context.run.resolve(supplier).evaluate(value, context);
    }
}
