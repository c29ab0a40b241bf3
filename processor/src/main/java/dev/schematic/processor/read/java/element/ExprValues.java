package dev.schematic.processor.read.java.element;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Looks into expressions, and through them to their values. */
final class ExprValues {
    private ExprValues() {}

    static List<Expr> alternativesOf(Expr expression) {
        List<Expr> found = new ArrayList<>();
        addAlternatives(expression, false, Collections.newSetFromMap(new IdentityHashMap<>()), found);
        return found;
    }

    private static void addAlternatives(Expr expression, boolean checked, Set<Expr> seen, List<Expr> found) {
        List<Expr> branches = branchesOf(expression);
        if (branches.isEmpty() && !(checked && isNull(expression))) {
            found.add(expression);
        } else if (!branches.isEmpty() && seen.add(expression)) {
            for (Expr branch : branches) {
                addAlternatives(branch, checked || isChecked(expression), seen, found);
            }
        }
    }

    static boolean showsNull(Expr expression) {
        return !(expression instanceof Expr.FieldRead)
                && showsNull(expression, Collections.newSetFromMap(new IdentityHashMap<>(4)));
    }

    private static boolean showsNull(Expr expression, Set<Expr> seen) {
        if (isChecked(expression) || !seen.add(expression)) {
            return false;
        } else if (expression instanceof Expr.Call call && !call.arguments().isEmpty()) {
            Expr last = call.arguments().get(call.arguments().size() - 1);
            return switch (call.name()) {
                case "orElse", "getOrDefault" -> showsNull(last, seen);
                case "orElseGet" ->
                    last instanceof Expr.Lambda lambda && lambda.body().showsNullResult();
                default -> false;
            };
        }
        for (Expr branch : branchesOf(expression)) {
            if (showsNull(branch, seen)) {
                return true;
            }
        }
        return isNull(expression);
    }

    static boolean isNull(Expr expression) {
        return expression instanceof Expr.Literal literal && literal.value() == null;
    }

    private static boolean isChecked(Expr expression) {
        return expression instanceof Expr.Local local && local.checked();
    }

    private static List<Expr> branchesOf(Expr expression) {
        if (expression instanceof Expr.Conditional conditional) {
            return List.of(conditional.then(), conditional.otherwise());
        } else if (expression instanceof Expr.Switch choice) {
            return choice.results();
        } else if (expression instanceof Expr.Assignment assignment) {
            return List.of(assignment.value());
        }
        return expression instanceof Expr.Local local ? local.assigned() : List.of();
    }

    static void flatten(Expr expression, List<Expr> all) {
        for (Expr operand : operandsOf(expression)) {
            flatten(operand, all);
        }
        all.add(expression);
        if (expression instanceof Expr.Lambda lambda) {
            all.addAll(lambda.body().flattened());
        } else if (expression instanceof Expr.New creation) {
            for (MethodBody method : creation.methods().values()) {
                all.addAll(method.flattened());
            }
        }
    }

    private static List<Expr> operandsOf(Expr expression) {
        if (expression instanceof Expr.Call call) {
            return joined(call.receiver(), call.arguments());
        } else if (expression instanceof Expr.New creation) {
            return creation.arguments();
        } else if (expression instanceof Expr.FieldRead read) {
            return List.of(read.receiver());
        } else if (expression instanceof Expr.MethodReference reference) {
            return List.of(reference.receiver());
        } else if (expression instanceof Expr.Conditional conditional) {
            return joined(conditional.condition(), branchesOf(conditional));
        } else if (expression instanceof Expr.Switch choice) {
            return joined(choice.selector(), choice.results());
        } else if (expression instanceof Expr.Operation operation) {
            return operation.operands();
        } else if (expression instanceof Expr.InstanceOf test) {
            return List.of(test.operand());
        } else if (expression instanceof Expr.Assignment assignment) {
            return List.of(assignment.target(), assignment.value());
        } else if (expression instanceof Expr.ArrayOf array) {
            return array.items();
        }
        return expression instanceof Expr.Unknown unknown ? unknown.inside() : List.of();
    }

    static List<Expr> joined(Expr first, List<Expr> others) {
        List<Expr> all = new ArrayList<>(others);
        all.add(0, first);
        return all;
    }
}
