package dev.schematic.validation;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one validation. Schemas hold none, which is why threads can share them. */
final class Run {
    /** Schemas inside schemas: room for a lazy, a choice, a union and a shape at each level of the data. */
    private static final int MAX_NESTING = 4 * (InputScan.MAX_DEPTH + 2);

    // Shared maps and lists, as YAML's aliases make, can stand for far more values than the input holds.
    private static final long FREE_VISITS = 100_000;
    private static final long VISITS_PER_VALUE = 1_000;

    final @Nullable Object input;
    final List<Failure> failures = new ArrayList<>();
    final List<Failure> warnings = new ArrayList<>();

    /** What the unions inside the current outermost union have found, or null outside of one. */
    @Nullable
    Map<UnionSchema.Question, Attempt> unionAnswers;

    private @Nullable IdentityHashMap<Supplier<?>, Schema<?>> lazySchemas;
    private @Nullable Failure refusal;
    private int nesting;
    private long visitsLeft;

    Run(@Nullable Object input) {
        this.input = input;
    }

    static <T> Result<T> validate(Schema<T> schema, @Nullable Object input) {
        Run run = new Run(input);
        InputScan scan = new InputScan(input);
        run.refusal = scan.refusal();
        run.visitsLeft = FREE_VISITS + VISITS_PER_VALUE * scan.valueCount();

        Object value = schema.evaluate(input, run.rootContext());
        return run.refusal == null
                ? new Result<>(schema.rules.name, value, run.failures, run.warnings)
                : new Result<>(schema.rules.name, Marker.INVALID, List.of(run.refusal), List.of());
    }

    Context rootContext() {
        return new Context(this, ValuePath.ROOT, Map.of());
    }

    /** Whether a schema may look at the value. Once a limit is passed none may, and the run unwinds. */
    boolean enter(@Nullable Object value, Context context) {
        if (refusal != null) {
            return false;
        }
        if (nesting == MAX_NESTING) {
            return refuse(
                    value,
                    context,
                    "Its schemas are nested too deeply. Does a lazy one, or its default, lead back to itself?");
        }
        visitsLeft -= Data.weight(value);
        if (visitsLeft < 0) {
            return refuse(
                    value,
                    context,
                    "Takes too long to validate, because the same maps and lists are reached in too many ways.");
        }
        nesting++;
        return true;
    }

    void leave() {
        nesting--;
    }

    boolean isRefused() {
        return refusal != null;
    }

    private boolean refuse(@Nullable Object value, Context context, String reason) {
        refusal =
                new Failure(context.path(), Failure.Kind.LIMIT_EXCEEDED, value == Marker.ABSENT ? null : value, reason);
        return false;
    }

    /** Asks each supplier once, so that one which builds its schema anew still leads to unions that we have met. */
    Schema<?> resolve(Supplier<? extends Schema<?>> supplier) {
        if (lazySchemas == null) {
            lazySchemas = new IdentityHashMap<>();
        }
        Schema<?> schema = lazySchemas.get(supplier);
        if (schema == null) {
            schema = Objects.requireNonNull(supplier.get(), "lazy(...) returned no schema");
            lazySchemas.put(supplier, schema);
        }
        return schema;
    }

    /** Gives another reason to the failures at a path, from the given one on. */
    void reword(int firstFailure, ValuePath path, String reason) {
        for (int i = firstFailure; i < failures.size(); i++) {
            if (failures.get(i).path().equals(path)) {
                failures.set(i, failures.get(i).withReason(reason));
            }
        }
    }
}
