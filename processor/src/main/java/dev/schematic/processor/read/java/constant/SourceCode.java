package dev.schematic.processor.read.java.constant;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** The code of a class, from javac's syntax tree. Lombok's constructors and getters are in it by the last round. */
final class SourceCode implements Code {
    private final JavaClass javaClass;
    private final Trees trees;

    SourceCode(JavaClass javaClass, Trees trees) {
        this.javaClass = javaClass;
        this.trees = trees;
    }

    @Override
    public Expression initializerOf(JavaMember staticField) {
        TreePath path = trees.getPath(staticField.element());
        ExpressionTree initializer = path == null ? null : ((VariableTree) path.getLeaf()).getInitializer();
        if (staticField.type().kind() == TypeKind.ARRAY
                && assignedIn(trees.getTree(javaClass.element())).stream()
                        .anyMatch(target -> target.toString().startsWith(staticField.name() + "["))) {
            return new Expression.Unknown("its elements are assigned later");
        }
        return path == null || initializer == null
                ? new Expression.Unknown("a static block assigns it")
                : expressions(List.of()).convert(new TreePath(path, initializer));
    }

    @Override
    public Expression resultOf(JavaMember method) {
        TreePath path = trees.getPath(method.element());
        return path == null ? new Expression.Unknown("it is the record's component") : resultOf(path);
    }

    private Expression resultOf(TreePath path) {
        MethodTree method = (MethodTree) path.getLeaf();
        if (method.getBody() != null
                && method.getBody().getStatements().size() == 1
                && method.getBody().getStatements().get(0) instanceof ReturnTree only
                && only.getExpression() != null) {
            return expressions(List.of()).convert(TreePath.getPath(path, only.getExpression()));
        }
        return new Expression.Unknown(method.getName() + "() computes it");
    }

    @Override
    public @Nullable Construction constructionOf(JavaMember constant) {
        TreePath creation = creationOf(constant);
        return creation == null
                ? null
                : call(creation, ((NewClassTree) creation.getLeaf()).getArguments(), List.of(), 0);
    }

    @Override
    public @Nullable Expression overrideIn(JavaMember constant, String method) {
        TreePath creation = creationOf(constant);
        ClassTree body = creation == null ? null : ((NewClassTree) creation.getLeaf()).getClassBody();
        for (Tree member : body == null ? List.<Tree>of() : body.getMembers()) {
            if (member instanceof MethodTree override
                    && override.getName().contentEquals(method)
                    && override.getParameters().isEmpty()) {
                return resultOf(new TreePath(new TreePath(creation, body), override));
            }
        }
        return null;
    }

    @Override
    public boolean isReassigned(String field) {
        for (Tree member : trees.getTree(javaClass.element()).getMembers()) {
            boolean constructor = member instanceof MethodTree method && method.getReturnType() == null;
            if (!constructor
                    && assignedIn(member).stream()
                            .anyMatch(target -> nameOf(target).equals(field))) {
                return true;
            }
        }
        return false;
    }

    private @Nullable TreePath creationOf(JavaMember constant) {
        TreePath path = trees.getPath(constant.element());
        return path != null && ((VariableTree) path.getLeaf()).getInitializer() instanceof NewClassTree creation
                ? new TreePath(path, creation)
                : null;
    }

    private @Nullable Construction call(
            TreePath call, List<? extends ExpressionTree> written, List<String> callerParameters, int depth) {
        JavaMember constructor = constructorFor(call, written.size());
        TreePath path = constructor == null ? null : trees.getPath(constructor.element());
        if (constructor == null || path == null || depth > javaClass.members().size()) {
            return null;
        }
        List<Expression> arguments = new ArrayList<>();
        List<String> parameters = new ArrayList<>();
        for (JavaMember parameter : constructor.parameters()) {
            int index = arguments.size();
            boolean spread = ((ExecutableElement) constructor.element()).isVarArgs()
                    && index == constructor.parameterCount() - 1;
            arguments.add(
                    spread
                            ? new Expression.Unknown("it is one of variable arguments")
                            : new Expression.Cast(
                                    parameter.type().name(),
                                    expressions(callerParameters).convert(new TreePath(call, written.get(index)))));
            parameters.add(parameter.name());
        }
        return run(path, arguments, parameters, depth);
    }

    private Construction run(TreePath constructor, List<Expression> arguments, List<String> parameters, int depth) {
        MethodTree tree = (MethodTree) constructor.getLeaf();
        Map<String, Expression> assignments = new HashMap<>();
        Construction delegate = null;
        for (StatementTree statement : tree.getBody().getStatements()) {
            ExpressionTree plain =
                    statement instanceof ExpressionStatementTree expression ? expression.getExpression() : null;
            if (plain instanceof MethodInvocationTree call
                    && call.getMethodSelect().toString().equals("this")) {
                delegate = call(TreePath.getPath(constructor, call), call.getArguments(), parameters, depth + 1);
            }
            for (ExpressionTree target : assignedIn(statement)) {
                String name = nameOf(target);
                Expression computed = new Expression.Unknown("the constructor computes " + name);
                if (!(target instanceof MemberSelectTree) && parameters.contains(name)) {
                    arguments.set(parameters.indexOf(name), computed);
                } else if (plain instanceof AssignmentTree assignment
                        && assignment.getVariable().equals(target)
                        && !assignments.containsKey(name)) {
                    assignments.put(
                            name,
                            expressions(parameters).convert(TreePath.getPath(constructor, assignment.getExpression())));
                } else {
                    assignments.put(name, computed);
                }
            }
        }
        return new Construction(arguments, assignments, delegate);
    }

    /** Asks javac, which then has to attribute the whole class, only where the number of arguments does not decide. */
    private @Nullable JavaMember constructorFor(TreePath call, int argumentCount) {
        List<JavaMember> candidates = javaClass.members(ElementKind.CONSTRUCTOR);
        candidates.removeIf(candidate ->
                candidate.parameterCount() != argumentCount && !((ExecutableElement) candidate.element()).isVarArgs());
        if (candidates.size() > 1) {
            Element chosen = trees.getElement(
                    call.getLeaf() instanceof MethodInvocationTree invocation
                            ? new TreePath(call, invocation.getMethodSelect())
                            : call);
            // For a constant with a body javac names the body's constructor, which has the same parameters.
            String key = chosen == null ? "" : javaClass.classes().keyOf(chosen);
            candidates.removeIf(candidate -> !candidate.key().equals(key));
        }
        return candidates.size() == 1 && argumentCount >= candidates.get(0).parameterCount() - 1
                ? candidates.get(0)
                : null;
    }

    private SourceExpressions expressions(List<String> parameters) {
        return new SourceExpressions(javaClass, trees, parameters);
    }

    private static String nameOf(ExpressionTree target) {
        return target instanceof MemberSelectTree select
                ? select.getIdentifier().toString()
                : target.toString();
    }

    private static List<ExpressionTree> assignedIn(Tree code) {
        List<ExpressionTree> targets = new ArrayList<>();
        new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                if (tree instanceof AssignmentTree assignment) {
                    targets.add(assignment.getVariable());
                } else if (tree instanceof CompoundAssignmentTree assignment) {
                    targets.add(assignment.getVariable());
                } else if (tree instanceof UnaryTree unary
                        && unary.getKind().name().endsWith("CREMENT")) {
                    targets.add(unary.getExpression());
                }
                // An annotation's members are spelt as assignments.
                return tree instanceof com.sun.source.tree.AnnotationTree ? null : super.scan(tree, null);
            }
        }.scan(code, null);
        return targets;
    }
}
