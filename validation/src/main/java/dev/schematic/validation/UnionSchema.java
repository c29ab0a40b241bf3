package dev.schematic.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A schema that takes the first of its alternatives that passes. When none does, it reports the failures of the one
 * that the value was most likely meant for.
 */
public final class UnionSchema extends FluentSchema<Object, UnionSchema> {
    private final List<Schema<?>> alternatives;

    UnionSchema(Rules rules, List<Schema<?>> alternatives) {
        super(rules);
        this.alternatives = alternatives;
    }

    @Override
    UnionSchema with(Rules changed) {
        return new UnionSchema(changed, alternatives);
    }

    /** Adds alternatives. */
    public UnionSchema of(Schema<?>... more) {
        return of(List.of(more));
    }

    public UnionSchema of(List<? extends Schema<?>> more) {
        if (more.isEmpty()) {
            throw new IllegalArgumentException("A union needs at least one alternative.");
        }
        List<Schema<?>> all = new ArrayList<>(alternatives);
        all.addAll(more);
        return new UnionSchema(rules, List.copyOf(all));
    }

    /**
     * The alternatives of an outer union each ask the inner ones about the same values. Remembering the answers keeps
     * that from doubling the time at each level.
     */
    @Override
    @Nullable
    Object read(Object value, Context context) {
        if (alternatives.isEmpty()) {
            throw new IllegalStateException("A union needs alternatives. Write union(defaultValue).of(first, second).");
        }
        Run run = context.run;
        Map<Question, Attempt> answers = run.unionAnswers;
        if (answers == null) {
            run.unionAnswers = new HashMap<>();
            Attempt answer = answer(value, context);
            run.unionAnswers = null;
            return answer.commit(run);
        }
        Question question = new Question(this, value, context.path());
        Attempt answer = answers.get(question);
        if (answer == null) {
            answer = answer(value, context);
            answers.put(question, answer);
        }
        return answer.commit(run);
    }

    private Attempt answer(Object value, Context context) {
        List<Attempt> failed = new ArrayList<>();
        for (Schema<?> alternative : alternatives) {
            Attempt attempt = Attempt.of(alternative, value, context);
            if (attempt.passed() || context.run.isRefused()) {
                return attempt;
            }
            failed.add(attempt);
        }
        return new NearestAlternative(context.path()).among(failed);
    }

    /** One union, asked about one value in one place. */
    static final class Question {
        private final UnionSchema union;
        private final Object value;
        private final ValuePath path;

        Question(UnionSchema union, Object value, ValuePath path) {
            this.union = union;
            this.value = value;
            this.path = path;
        }

        /** By identity, because comparing maps would walk all that is inside them. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Question that
                    && union == that.union
                    && value == that.value
                    && path.equals(that.path);
        }

        @Override
        public int hashCode() {
            return 31 * (31 * union.hashCode() + System.identityHashCode(value)) + path.hashCode();
        }
    }
}
