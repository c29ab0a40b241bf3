package dev.schematic.validation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a value stands in the input. Custom checks and default factories get one. */
public final class Context {
    final Run run;
    private final ValuePath path;
    private final Map<String, ?> parent;

    Context(Run run, ValuePath path, Map<String, ?> parent) {
        this.run = run;
        this.path = path;
        this.parent = parent;
    }

    public ValuePath path() {
        return path;
    }

    /** The nearest map around the value, as it was given: without defaults. Empty if there is none. */
    public Map<String, Object> parent() {
        return Collections.unmodifiableMap(parent);
    }

    /** The whole input as it was given, or null if it is absent. */
    public @Nullable Object root() {
        return run.input == Marker.ABSENT ? null : run.input;
    }

    Context field(Map<String, ?> owner, String key) {
        return new Context(run, path.child(key), owner);
    }

    Context item(int index) {
        return new Context(run, path.child(index), parent);
    }

    Marker fail(Failure failure) {
        run.failures.add(failure);
        return Marker.INVALID;
    }

    Marker fail(Failure.Kind kind, @Nullable Object value, String reason) {
        return fail(new Failure(path, kind, value, reason));
    }

    /** Records what the caller's code threw. The failures of a validation inside that code keep their places. */
    Marker fail(@Nullable Object value, Throwable thrown) {
        if (thrown instanceof ValidationException nested) {
            for (Failure failure : nested.failures()) {
                fail(failure.under(path));
            }
            return Marker.INVALID;
        }
        return fail(Failure.thrown(path, value, thrown));
    }

    /** Records that the value is not what it must be, in the caller's words if there are any. */
    Marker failCriterion(Object value, String requirement, @Nullable String message) {
        String reason = message != null ? message : Wording.must(requirement, value);
        return fail(Failure.Kind.INVALID_VALUE, value, reason);
    }

    Marker failType(@Nullable Object value, String expected) {
        return fail(Failure.wrongType(path, value, List.of(expected)));
    }

    void warn(Failure.Kind kind, @Nullable Object value, String reason) {
        run.warnings.add(new Failure(path, kind, value, reason));
    }
}
