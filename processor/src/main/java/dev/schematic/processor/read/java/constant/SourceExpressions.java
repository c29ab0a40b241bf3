package dev.schematic.processor.read.java.constant;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Turns javac's expressions into ours. Asking javac what a name means attributes the whole class, so names are first
 * looked for nearby.
 *
 * @param parameters the names of the enclosing constructor's parameters
 */
record SourceExpressions(JavaClass javaClass, Trees trees, List<String> parameters) {
    Expression convert(TreePath path) {
        Tree tree = path.getLeaf();
        if (tree instanceof LiteralTree literal) {
            return new Expression.Literal(literal.getValue());
        } else if (tree instanceof ParenthesizedTree parenthesized) {
            return convert(new TreePath(path, parenthesized.getExpression()));
        } else if (tree instanceof TypeCastTree cast) {
            return new Expression.Cast(cast.getType().toString(), convert(new TreePath(path, cast.getExpression())));
        } else if (tree instanceof UnaryTree unary) {
            return operation(path, List.of(unary.getExpression()));
        } else if (tree instanceof BinaryTree binary) {
            return operation(path, List.of(binary.getLeftOperand(), binary.getRightOperand()));
        } else if (tree instanceof ConditionalExpressionTree choice) {
            return operation(
                    path, List.of(choice.getCondition(), choice.getTrueExpression(), choice.getFalseExpression()));
        } else if (tree instanceof NewArrayTree array && array.getInitializers() != null) {
            return array(path, array);
        } else if (tree instanceof MethodInvocationTree call) {
            return call(path, call);
        } else if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
            return variable(path);
        }
        return new Expression.Unknown(tree instanceof NewClassTree ? "it makes an object with new" : "it is computed");
    }

    private Expression array(TreePath path, NewArrayTree array) {
        List<Expression> items = new ArrayList<>();
        for (Expression item : convertAll(path, array.getInitializers())) {
            items.add(new Expression.Cast(baseTypeOf(path), item));
        }
        return new Expression.ArrayOf(items);
    }

    /** The innermost component type of an array, which a bare initializer takes from what it stands in. */
    private static String baseTypeOf(TreePath array) {
        for (Tree enclosing : array) {
            Tree type = enclosing instanceof NewArrayTree outer ? outer.getType() : null;
            type = enclosing instanceof VariableTree variable ? variable.getType() : type;
            if (type != null) {
                return type.toString().replace("[]", "");
            }
        }
        return "";
    }

    private Expression call(TreePath path, MethodInvocationTree call) {
        Element method = trees.getElement(new TreePath(path, call.getMethodSelect()));
        if (method != null
                && method.getModifiers().contains(Modifier.STATIC)
                && method.getEnclosingElement() instanceof TypeElement owner) {
            String name = owner.getQualifiedName() + "." + method.getSimpleName();
            return new Expression.StaticCall(name, convertAll(path, call.getArguments()));
        }
        String own = ownName(call.getMethodSelect());
        return own != null && call.getArguments().isEmpty()
                ? new Expression.OwnCall(own)
                : new Expression.Unknown(
                        "it calls " + (method == null ? call.getMethodSelect() : method.getSimpleName()));
    }

    private Expression variable(TreePath path) {
        String own = ownName(path.getLeaf());
        if (path.getLeaf() instanceof IdentifierTree && parameters.contains(own)) {
            return new Expression.Parameter(parameters.indexOf(own));
        }
        // In a constructor or in a constant's body, a local declaration may hide the field.
        boolean mayBeHidden =
                path.getLeaf() instanceof IdentifierTree && (!parameters.isEmpty() || isInConstantBody(path));
        JavaMember field = own == null || mayBeHidden ? null : javaClass.field(own);
        if (field == null
                && trees.getElement(path) instanceof VariableElement variable
                && variable.getKind().isField()
                && variable.getEnclosingElement() instanceof TypeElement owner
                && owner.getNestingKind() != NestingKind.ANONYMOUS) {
            field = javaClass.classes().of(owner).field(variable.getSimpleName().toString());
        }
        if (field != null && field.is(Modifier.STATIC)) {
            return new Expression.StaticField(field);
        }
        return field != null && own != null
                ? new Expression.OwnField(own)
                : new Expression.Unknown("it uses " + path.getLeaf());
    }

    private static boolean isInConstantBody(TreePath path) {
        for (Tree enclosing : path) {
            if (enclosing instanceof NewClassTree) {
                return true;
            }
        }
        return false;
    }

    /** The name in {@code name} or {@code this.name}. */
    private static @Nullable String ownName(Tree tree) {
        if (tree instanceof MemberSelectTree select) {
            return select.getExpression().toString().equals("this")
                    ? select.getIdentifier().toString()
                    : null;
        }
        return tree instanceof IdentifierTree identifier ? identifier.getName().toString() : null;
    }

    private Expression operation(TreePath path, List<ExpressionTree> operands) {
        String operator = switch (path.getLeaf().getKind()) {
            case PLUS, UNARY_PLUS -> "+";
            case MINUS, UNARY_MINUS -> "-";
            case MULTIPLY -> "*";
            case DIVIDE -> "/";
            case REMAINDER -> "%";
            case AND -> "&";
            case OR -> "|";
            case XOR -> "^";
            case LEFT_SHIFT -> "<<";
            case RIGHT_SHIFT -> ">>";
            case UNSIGNED_RIGHT_SHIFT -> ">>>";
            case BITWISE_COMPLEMENT -> "~";
            case LOGICAL_COMPLEMENT -> "!";
            case CONDITIONAL_EXPRESSION -> "?";
            default -> null;
        };
        return operator == null
                ? new Expression.Unknown("it is computed")
                : new Expression.Operation(operator, convertAll(path, operands));
    }

    private List<Expression> convertAll(TreePath parent, List<? extends ExpressionTree> children) {
        List<Expression> converted = new ArrayList<>();
        for (ExpressionTree child : children) {
            converted.add(convert(new TreePath(parent, child)));
        }
        return converted;
    }
}
