package dev.schematic.processor.read.java.settings.code;

import dev.schematic.processor.read.java.element.Expr;
import dev.schematic.processor.read.java.element.MethodBody;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Goes through the steps of a body, passing over those whose guards are known not to hold. */
final class StepRunner {
    private final ValueFinder values;
    private final CallFrame frame;
    private final Cause entry;
    private final List<Object> returned = new ArrayList<>();
    private final Set<Expr> throwsUnder = Collections.newSetFromMap(new IdentityHashMap<>());

    private StepRunner(ValueFinder values, CallFrame frame) {
        this.values = values;
        this.frame = frame;
        this.entry = frame.cause();
    }

    /** Returns its result, which is unknown where it may have several. */
    static Object run(MethodBody body, List<Object> arguments, CallFrame frame, SetupRun run) {
        for (int i = 0; i < body.parameters().size(); i++) {
            frame.set(body.parameters().get(i), i < arguments.size() ? arguments.get(i) : Symbol.UNKNOWN);
        }
        StepRunner runner = new StepRunner(new ValueFinder(run, frame), frame);
        runner.run(body.steps(), 0, true);
        return runner.returned.stream().distinct().count() == 1 ? runner.returned.get(0) : Symbol.UNKNOWN;
    }

    /** The steps have their first guards in common, as many as the depth, and those are dealt with. */
    private void run(List<MethodBody.Step> steps, int depth, boolean certain) {
        int next = 0;
        while (next < steps.size()) {
            MethodBody.Step step = steps.get(next);
            int first = next++;
            if (step.guards().size() == depth) {
                take(step, certain);
                continue;
            }
            Expr guard = step.guards().get(depth);
            while (next < steps.size() && isUnder(guard, steps.get(next), depth)) {
                next++;
            }
            runUnder(guard, steps.subList(first, next), depth + 1, certain);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Two statements may have conditions that read the same.
    private static boolean isUnder(Expr guard, MethodBody.Step step, int depth) {
        return step.guards().size() > depth && step.guards().get(depth) == guard;
    }

    private void runUnder(Expr guard, List<MethodBody.Step> steps, int depth, boolean certain) {
        if (guard instanceof Expr.Unknown loop
                && loop.inside().size() == 2
                && loop.inside().get(0) instanceof Expr.Local variable
                && frame.results().get(loop.inside().get(1)) instanceof Items items) {
            for (Object item : List.copyOf(items.values())) {
                frame.set(variable.variable(), Perhaps.valueOf(item));
                run(steps, depth, certain && !(item instanceof Perhaps));
            }
            return;
        }
        Boolean holds = outcomeOf(guard);
        if (!Boolean.FALSE.equals(holds)) {
            run(steps, depth, certain && (holds != null || isOnlyACheck(guard)));
        }
    }

    /** What follows {@code if (...) throw} runs in every application that starts. */
    private boolean isOnlyACheck(Expr guard) {
        return guard instanceof Expr.Operation not
                && not.operator().equals("!")
                && throwsUnder.contains(not.operands().get(0));
    }

    private @Nullable Boolean outcomeOf(Expr guard) {
        Object known = frame.results().get(guard);
        if (known == null && guard instanceof Expr.Operation not) {
            Boolean inner = outcomeOf(not.operands().get(0));
            return inner == null ? null : !inner;
        }
        return known == null ? null : Symbol.truthOf(known);
    }

    private void take(MethodBody.Step step, boolean certain) {
        if (step.action() == MethodBody.Action.THROW) {
            throwsUnder.addAll(step.guards()
                    .subList(
                            Math.max(0, step.guards().size() - 1), step.guards().size()));
            return;
        }
        frame.setCause(entry.onlyIf(certain));
        Object value = values.of(step.expression());
        frame.results().put(step.expression(), value);
        if (step.action() == MethodBody.Action.RETURN) {
            returned.add(value);
        }
    }
}
