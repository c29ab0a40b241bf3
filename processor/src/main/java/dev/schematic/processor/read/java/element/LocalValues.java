package dev.schematic.processor.read.java.element;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The local variables at one point of a method, each with what may have been assigned to it by then. */
final class LocalValues {
    private final Map<String, Expr.Local> byName;

    LocalValues() {
        this(new HashMap<>());
    }

    private LocalValues(Map<String, Expr.Local> byName) {
        this.byName = byName;
    }

    LocalValues copy() {
        return new LocalValues(new HashMap<>(byName));
    }

    Expr.@Nullable Local get(String name) {
        return byName.get(name);
    }

    void set(LocalVariable variable, List<Expr> assigned) {
        byName.put(variable.name(), new Expr.Local(variable, assigned, false));
    }

    /** Forgets the variables that a block declared. */
    void keepOnly(LocalValues outer) {
        byName.keySet().retainAll(outer.byName.keySet());
    }

    void ruleOutNull(Expr expression) {
        Expr.Local now = expression instanceof Expr.Local local
                ? byName.get(local.variable().name())
                : null;
        if (now != null) {
            byName.put(now.variable().name(), new Expr.Local(now.variable(), now.assigned(), true));
        }
    }

    /** Notes what follows from a condition having this outcome. */
    void assume(Expr condition, boolean outcome) {
        if (condition instanceof Expr.InstanceOf test && outcome) {
            ruleOutNull(test.operand());
        } else if (condition instanceof Expr.Call call && call.arguments().size() == 1) {
            boolean rulesOut = switch (call.name()) {
                case "nonNull", "hasText", "hasLength", "isNotEmpty", "isNotBlank", "isNotNull" -> outcome;
                case "isNull", "isEmpty", "isBlank" -> !outcome;
                default -> false;
            };
            if (rulesOut) {
                ruleOutNull(call.arguments().get(0));
            }
        } else if (condition instanceof Expr.Operation operation) {
            List<Expr> operands = operation.operands();
            if (operation.operator().equals("!")) {
                assume(operands.get(0), !outcome);
            } else if (operation.operator().equals(outcome ? "&&" : "||")) {
                assume(operands.get(0), outcome);
                assume(operands.get(1), outcome);
            } else if (operation.operator().equals(outcome ? "!=" : "==")) {
                for (int i = 0; i < 2; i++) {
                    if (ExprValues.isNull(operands.get(i))) {
                        ruleOutNull(operands.get(1 - i));
                    }
                }
            }
        }
    }

    /** Where two paths meet. */
    void join(LocalValues other) {
        for (Map.Entry<String, Expr.Local> entry : byName.entrySet()) {
            Expr.Local mine = entry.getValue();
            Expr.Local theirs = other.byName.get(entry.getKey());
            if (theirs != null && theirs.variable().equals(mine.variable())) {
                entry.setValue(joined(mine, theirs));
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // Comparing by value would walk every earlier assignment.
    private static Expr.Local joined(Expr.Local a, Expr.Local b) {
        if (a.assigned() == b.assigned()) {
            return a.checked() ? b : a;
        }
        return new Expr.Local(a.variable(), List.of(a, b), false);
    }
}
