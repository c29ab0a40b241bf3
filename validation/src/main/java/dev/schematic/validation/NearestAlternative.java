package dev.schematic.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides whose failures to report when no alternative of a union passes. */
final class NearestAlternative {
    private final ValuePath unionPath;

    NearestAlternative(ValuePath unionPath) {
        this.unionPath = unionPath;
    }

    Attempt among(List<Attempt> attempts) {
        List<Attempt> candidates = new ArrayList<>();
        for (Attempt attempt : attempts) {
            if (!refusesType(attempt)) {
                candidates.add(attempt);
            }
        }
        if (candidates.isEmpty()) {
            return withAllTypes(attempts);
        }
        Attempt best = candidates.get(0);
        for (Attempt candidate : candidates) {
            if (Arrays.compare(distance(candidate), distance(best)) < 0) {
                best = candidate;
            }
        }
        return withAllChoices(best, candidates);
    }

    private boolean refusesType(Attempt attempt) {
        Failure first = attempt.failures().get(0);
        return first.kind() == Failure.Kind.WRONG_TYPE && first.path().equals(unionPath) && !first.expected.isEmpty();
    }

    /** Compared in order: not refusing the value's tag, then getting deepest, then having least to complain of. */
    private int[] distance(Attempt attempt) {
        int wrongTags = 0;
        int deepest = 0;
        int complaints = 0;
        for (Failure failure : attempt.failures()) {
            wrongTags += isWrongTag(failure) ? 1 : 0;
            deepest = Math.max(deepest, failure.path().depth());
            complaints += weight(failure.kind());
        }
        // A map that fails as a whole, after its fields passed, got no less far than one with a bad field.
        return new int[] {wrongTags, -Math.max(deepest, unionPath.depth() + 1), complaints};
    }

    /** A field that allows a single value, such as "type", is how maps say which alternative they are. */
    private boolean isWrongTag(Failure failure) {
        return failure.kind() == Failure.Kind.WRONG_CHOICE
                && failure.expected.size() == 1
                && failure.path().depth() == unionPath.depth() + 1;
    }

    /** Other fields suggest another alternative more than a wrong type does, and that more than a wrong value. */
    private static int weight(Failure.Kind kind) {
        return switch (kind) {
            case UNKNOWN_FIELD, MISSING_FIELD -> 3;
            case WRONG_TYPE -> 2;
            default -> 1;
        };
    }

    private Attempt withAllTypes(List<Attempt> attempts) {
        Set<Object> typeNames = new LinkedHashSet<>();
        for (Attempt attempt : attempts) {
            typeNames.addAll(attempt.failures().get(0).expected);
        }
        Object value = attempts.get(0).failures().get(0).value();
        return failedWith(Failure.wrongType(unionPath, value, new ArrayList<>(typeNames)));
    }

    /** When every candidate refuses the same choice, none is nearer, and the reason lists what any would accept. */
    private static Attempt withAllChoices(Attempt best, List<Attempt> candidates) {
        for (Failure failure : best.failures()) {
            List<Object> choices = choicesAt(failure.path(), candidates);
            if (choices.size() > failure.expected.size()) {
                return failedWith(Failure.wrongChoice(failure.path(), failure.value(), choices, null));
            }
        }
        return best;
    }

    /** Empty unless each candidate has a wrong choice at the path. */
    private static List<Object> choicesAt(ValuePath path, List<Attempt> candidates) {
        Set<Object> choices = new LinkedHashSet<>();
        for (Attempt candidate : candidates) {
            Failure failure = wrongChoiceAt(path, candidate);
            if (failure == null) {
                return List.of();
            }
            choices.addAll(failure.expected);
        }
        return new ArrayList<>(choices);
    }

    private static @Nullable Failure wrongChoiceAt(ValuePath path, Attempt attempt) {
        for (Failure failure : attempt.failures()) {
            if (failure.kind() == Failure.Kind.WRONG_CHOICE && failure.path().equals(path)) {
                return failure;
            }
        }
        return null;
    }

    private static Attempt failedWith(Failure failure) {
        return new Attempt(Marker.INVALID, List.of(failure), List.of());
    }
}
