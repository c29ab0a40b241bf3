package dev.schematic.processor.read.java.element;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Flattens javac's statements into the steps of a {@link MethodBody}. */
final class BodyConverter {
    private final ClassSyntax syntax;
    private final NameScope names;
    private final ExprConverter expressions;
    private final List<MethodBody.Step> steps = new ArrayList<>();
    private List<Expr> guards = List.of();
    private List<Expr> yielded = new ArrayList<>();
    private List<LocalValues> breaks = new ArrayList<>();
    private LocalValues locals;

    BodyConverter(ClassSyntax syntax, NameScope names, LocalValues captured) {
        this.syntax = syntax;
        this.names = names;
        this.locals = captured.copy();
        this.expressions = new ExprConverter(syntax, names, this);
    }

    /** The code is a block, or the expression of a lambda or of a field. */
    MethodBody convert(List<? extends VariableTree> parameters, Tree code) {
        List<LocalVariable> declared = new ArrayList<>();
        for (VariableTree parameter : parameters) {
            declared.add(declare(parameter, List.of()));
        }
        if (code instanceof ExpressionTree result) {
            add(MethodBody.Action.RETURN, result);
        } else {
            run(code);
        }
        return new MethodBody(declared, steps);
    }

    LocalValues locals() {
        return locals;
    }

    LocalVariable declare(VariableTree tree, List<Expr> assigned) {
        LocalVariable variable = new LocalVariable(tree, names);
        locals.set(variable, assigned);
        return variable;
    }

    /** Converts an operand that is evaluated only if the condition has this outcome. */
    Expr assuming(Expr condition, boolean outcome, ExpressionTree operand) {
        LocalValues skipped = locals.copy();
        locals.assume(condition, outcome);
        Expr converted = expressions.convert(operand);
        locals.join(skipped);
        return converted;
    }

    List<Expr> resultsOf(SwitchExpressionTree tree) {
        List<Expr> outer = yielded;
        List<Expr> results = new ArrayList<>();
        yielded = results;
        runCases(tree.getCases(), true);
        yielded = outer;
        return results;
    }

    /** Returns whether the next statement can be reached. */
    private boolean run(@Nullable Tree tree) {
        if (tree instanceof BlockTree block) {
            LocalValues outer = locals.copy();
            boolean goesOn = runAll(block.getStatements());
            locals.keepOnly(outer);
            return goesOn;
        } else if (tree instanceof ExpressionStatementTree statement) {
            // javac adds this call to the constructors that it has entered.
            if (!(statement.getExpression() instanceof MethodInvocationTree call
                    && call.getArguments().isEmpty()
                    && call.getMethodSelect() instanceof IdentifierTree name
                    && name.getName().contentEquals("super"))) {
                add(MethodBody.Action.EVALUATE, statement.getExpression());
            }
        } else if (tree instanceof VariableTree variable) {
            runDeclaration(variable);
        } else if (tree instanceof ReturnTree exit) {
            if (exit.getExpression() != null) {
                add(MethodBody.Action.RETURN, exit.getExpression());
            }
            return false;
        } else if (tree instanceof ThrowTree exit) {
            add(MethodBody.Action.THROW, exit.getExpression());
            return false;
        } else if (tree instanceof YieldTree || tree instanceof BreakTree || tree instanceof ContinueTree) {
            if (tree instanceof YieldTree result) {
                yielded.add(expressions.convert(result.getValue()));
            }
            breaks.add(locals.copy());
            return false;
        } else if (tree instanceof IfTree branch) {
            return runIf(branch);
        } else if (tree instanceof TryTree attempt) {
            return runTry(attempt);
        } else if (tree instanceof SwitchTree choice) {
            add(MethodBody.Action.EVALUATE, choice.getExpression());
            return runCases(choice.getCases(), false);
        } else if (tree instanceof SynchronizedTree locked) {
            return run(locked.getBlock());
        } else if (tree instanceof LabeledStatementTree labeled) {
            run(labeled.getStatement());
        } else if (tree instanceof EnhancedForLoopTree loop) {
            LocalValues outer = locals.copy();
            Expr items = add(MethodBody.Action.EVALUATE, loop.getExpression());
            LocalVariable item = declare(loop.getVariable(), List.of(Expr.Unknown.EMPTY));
            runLoop(
                    new Expr.Unknown(List.of(new Expr.Local(item, List.of(), false), items)),
                    null,
                    loop.getStatement());
            locals.keepOnly(outer);
        } else if (tree instanceof ForLoopTree loop) {
            LocalValues outer = locals.copy();
            runAll(loop.getInitializer());
            runAll(loop.getUpdate());
            runLoop(Expr.Unknown.EMPTY, loop.getCondition(), loop.getStatement());
            locals.keepOnly(outer);
        } else if (tree instanceof WhileLoopTree loop) {
            runLoop(Expr.Unknown.EMPTY, loop.getCondition(), loop.getStatement());
        } else if (tree instanceof DoWhileLoopTree loop) {
            runLoop(Expr.Unknown.EMPTY, loop.getCondition(), loop.getStatement());
        }
        return true;
    }

    private boolean runAll(List<? extends Tree> statements) {
        boolean goesOn = true;
        for (Tree statement : statements) {
            goesOn = run(statement);
        }
        return goesOn;
    }

    private void runDeclaration(VariableTree tree) {
        Expr value = tree.getInitializer() == null ? null : expressions.convert(tree.getInitializer());
        LocalVariable variable = declare(tree, List.of(value == null ? Expr.Unknown.EMPTY : value));
        if (value != null) {
            Expr assignment = new Expr.Assignment(new Expr.Local(variable, List.of(), false), value);
            steps.add(new MethodBody.Step(MethodBody.Action.EVALUATE, assignment, guards, syntax.lineOf(tree)));
        }
    }

    private boolean runIf(IfTree tree) {
        Expr condition = add(MethodBody.Action.EVALUATE, tree.getCondition());
        List<Expr> outer = guards;
        LocalValues before = locals.copy();
        boolean thenGoesOn = runBranch(tree.getThenStatement(), condition, true);
        LocalValues afterThen = locals;
        List<Expr> thenGuards = guards;
        locals = before;
        guards = outer;
        boolean elseGoesOn = runBranch(tree.getElseStatement(), condition, false);
        if (thenGoesOn && elseGoesOn) {
            locals.join(afterThen);
            boolean mayHaveLeft = thenGuards.size() + guards.size() > 2 * (outer.size() + 1);
            guards = mayHaveLeft ? with(outer, Expr.Unknown.EMPTY) : outer;
        } else if (thenGoesOn) {
            locals = afterThen;
            guards = thenGuards;
        }
        return thenGoesOn || elseGoesOn;
    }

    private boolean runBranch(@Nullable Tree branch, Expr condition, boolean outcome) {
        guards = with(guards, outcome ? condition : new Expr.Operation("!", List.of(condition)));
        locals.assume(condition, outcome);
        return run(branch);
    }

    private boolean runTry(TryTree tree) {
        runAll(tree.getResources());
        LocalValues before = locals.copy();
        List<LocalValues> ends = new ArrayList<>();
        if (run(tree.getBlock())) {
            ends.add(locals);
        }
        before.join(locals);
        for (CatchTree handler : tree.getCatches()) {
            locals = before.copy();
            declare(handler.getParameter(), List.of(Expr.Unknown.EMPTY));
            if (runPerhaps(List.of(handler.getBlock()))) {
                ends.add(locals);
            }
        }
        meet(ends, before);
        return run(tree.getFinallyBlock()) && !ends.isEmpty();
    }

    private boolean runCases(List<? extends CaseTree> cases, boolean isExpression) {
        LocalValues before = locals;
        List<LocalValues> outer = breaks;
        List<LocalValues> ends = new ArrayList<>();
        breaks = ends;
        boolean exhaustive = isExpression;
        boolean fallsThrough = false;
        for (CaseTree branch : cases) {
            exhaustive |= branch.getExpressions().isEmpty();
            if (fallsThrough) {
                locals.join(before);
            } else {
                locals = before.copy();
            }
            if (branch.getBody() instanceof ExpressionTree result && isExpression) {
                yielded.add(expressions.convert(result));
                ends.add(locals);
            } else if (branch.getBody() == null) {
                fallsThrough = runPerhaps(branch.getStatements());
            } else if (runPerhaps(List.of(branch.getBody()))) {
                ends.add(locals);
            }
        }
        if (fallsThrough) {
            ends.add(locals);
        }
        if (!exhaustive) {
            ends.add(before);
        }
        breaks = outer;
        meet(ends, before);
        return !ends.isEmpty();
    }

    private void runLoop(Expr guard, @Nullable ExpressionTree condition, StatementTree body) {
        Expr test = condition == null ? Expr.Unknown.EMPTY : add(MethodBody.Action.EVALUATE, condition);
        LocalValues before = locals.copy();
        List<LocalValues> outer = breaks;
        breaks = new ArrayList<>(List.of(before));
        if (runUnder(guard, List.of(body))) {
            breaks.add(locals);
        }
        meet(breaks, before);
        locals.assume(test, false);
        breaks = outer;
    }

    /** Runs statements under a condition that has no expression. */
    private boolean runPerhaps(List<? extends Tree> statements) {
        return runUnder(Expr.Unknown.EMPTY, statements);
    }

    private boolean runUnder(Expr guard, List<? extends Tree> statements) {
        List<Expr> outer = guards;
        guards = with(guards, guard);
        boolean goesOn = runAll(statements);
        guards = outer;
        return goesOn;
    }

    private void meet(List<LocalValues> ends, LocalValues before) {
        locals = (ends.isEmpty() ? before : ends.get(0)).copy();
        for (int i = 1; i < ends.size(); i++) {
            locals.join(ends.get(i));
        }
        locals.keepOnly(before);
    }

    private Expr add(MethodBody.Action action, ExpressionTree tree) {
        Expr expression = expressions.convert(tree);
        steps.add(new MethodBody.Step(action, expression, guards, syntax.lineOf(tree)));
        return expression;
    }

    private static List<Expr> with(List<Expr> guards, Expr another) {
        List<Expr> all = new ArrayList<>(guards);
        all.add(another);
        return all;
    }
}
