package dev.schematic.processor.read.java.element;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.VariableElement;

/** Turns javac's expressions into {@link Expr}. It reads syntax alone, so a tree that was only parsed will do. */
record ExprConverter(ClassSyntax syntax, NameScope names, BodyConverter body) {
    private static final String CONSTRUCTOR = "<init>";
    private static final Set<String> NULL_CHECKS = Set.of("requireNonNull", "notNull", "checkNotNull", "hasText");

    Expr convert(ExpressionTree tree) {
        if (tree instanceof IdentifierTree name) {
            return identifier(name);
        } else if (tree instanceof MemberSelectTree select) {
            return select(select);
        } else if (tree instanceof LiteralTree literal) {
            return new Expr.Literal(literal.getValue());
        } else if (tree instanceof MethodInvocationTree call) {
            return call(call);
        } else if (tree instanceof NewClassTree creation) {
            return creation(creation);
        } else if (tree instanceof ParenthesizedTree inner) {
            return convert(inner.getExpression());
        } else if (tree instanceof TypeCastTree cast) {
            return convert(cast.getExpression());
        } else if (tree instanceof AssignmentTree assignment) {
            return assignment(assignment.getVariable(), convert(assignment.getExpression()));
        } else if (tree instanceof CompoundAssignmentTree assignment) {
            return assignment(assignment.getVariable(), new Expr.Unknown(List.of(convert(assignment.getExpression()))));
        } else if (tree instanceof ConditionalExpressionTree choice) {
            Expr condition = convert(choice.getCondition());
            return new Expr.Conditional(
                    condition,
                    body.assuming(condition, true, choice.getTrueExpression()),
                    body.assuming(condition, false, choice.getFalseExpression()));
        } else if (tree instanceof BinaryTree binary) {
            return binary(binary);
        } else if (tree instanceof UnaryTree unary) {
            return unary(unary);
        } else if (tree instanceof InstanceOfTree test) {
            return instanceOf(test);
        } else if (tree instanceof LambdaExpressionTree lambda) {
            return new Expr.Lambda(
                    new BodyConverter(syntax, names, body.locals()).convert(lambda.getParameters(), lambda.getBody()));
        } else if (tree instanceof MemberReferenceTree reference) {
            return new Expr.MethodReference(
                    convert(reference.getQualifierExpression()),
                    reference.getName().toString());
        } else if (tree instanceof SwitchExpressionTree choice) {
            return new Expr.Switch(convert(choice.getExpression()), body.resultsOf(choice));
        } else if (tree instanceof NewArrayTree array && array.getInitializers() != null) {
            return new Expr.ArrayOf(convertAll(array.getInitializers()));
        } else if (tree instanceof ArrayAccessTree access) {
            return new Expr.Unknown(convertAll(List.of(access.getExpression(), access.getIndex())));
        }
        return Expr.Unknown.EMPTY;
    }

    private List<Expr> convertAll(List<? extends ExpressionTree> trees) {
        List<Expr> converted = new ArrayList<>();
        for (ExpressionTree tree : trees) {
            converted.add(convert(tree));
        }
        return converted;
    }

    private Expr identifier(IdentifierTree tree) {
        String name = tree.getName().toString();
        if (name.equals("this") || name.equals("super")) {
            return self(name);
        }
        Expr local = body.locals().get(name);
        if (local != null) {
            return local;
        }
        Expr receiver = names.receiverOf(name, true);
        return receiver != null ? field(receiver, name) : typeName(tree);
    }

    private Expr self(String keyword) {
        List<JavaClass> lineage = keyword.equals("this") ? List.of() : ExprTypes.lineage(names.innermost());
        return new Expr.This(lineage.size() > 1 && !lineage.get(1).isInterface() ? lineage.get(1) : names.innermost());
    }

    private Expr typeName(ExpressionTree tree) {
        JavaClass named = names.classOf(tree);
        return named == null ? Expr.Unknown.EMPTY : new Expr.TypeName(named);
    }

    private Expr select(MemberSelectTree tree) {
        String name = tree.getIdentifier().toString();
        if (name.equals("class")) {
            return new Expr.ClassLiteral(names.typeOf(tree.getExpression()));
        }
        Expr receiver = convert(tree.getExpression());
        if (receiver instanceof Expr.TypeName type && (name.equals("this") || name.equals("super"))) {
            return new Expr.This(type.named());
        }
        body.locals().ruleOutNull(receiver);
        Expr field = field(receiver, name);
        boolean mayBeType = receiver instanceof Expr.TypeName || receiver.equals(Expr.Unknown.EMPTY);
        return field instanceof Expr.Unknown && mayBeType ? typeName(tree) : field;
    }

    private Expr field(Expr receiver, String name) {
        JavaType type = receiver.type();
        JavaMember field = type != null && type.isClass() ? ExprTypes.member(type.javaClass(), name, true) : null;
        if (field == null) {
            return new Expr.Unknown(List.of(receiver));
        } else if (name.equals("TYPE")
                && field.owner().isPlatform()
                && !field.owner().simpleName().equals("Void")) {
            JavaClass box = field.owner();
            return new Expr.ClassLiteral(NameScope.primitive(
                    box.classes().types().unboxedType(box.element().asType()).getKind()));
        }
        Object constant = ((VariableElement) field.element()).getConstantValue();
        return constant != null ? new Expr.Literal(constant) : new Expr.FieldRead(receiver, field);
    }

    private Expr call(MethodInvocationTree tree) {
        Expr receiver;
        String name;
        if (tree.getMethodSelect() instanceof MemberSelectTree select) {
            name = select.getIdentifier().toString();
            receiver = convert(select.getExpression());
        } else {
            String written = tree.getMethodSelect().toString();
            boolean delegates = written.equals("this") || written.equals("super");
            name = delegates ? CONSTRUCTOR : written;
            receiver =
                    delegates ? self(written) : Objects.requireNonNullElse(names.receiverOf(name, false), self("this"));
        }
        List<Expr> arguments = convertAll(tree.getArguments());
        body.locals().ruleOutNull(NULL_CHECKS.contains(name) && !arguments.isEmpty() ? arguments.get(0) : receiver);
        return new Expr.Call(receiver, name, arguments, syntax.lastLineOf(tree.getMethodSelect()));
    }

    private Expr creation(NewClassTree tree) {
        JavaType created = names.typeOf(tree.getIdentifier());
        Map<String, MethodBody> methods = new LinkedHashMap<>();
        if (tree.getClassBody() != null) {
            NameScope inner = created.isClass() ? names.inside(created.javaClass()) : names;
            for (Tree member : tree.getClassBody().getMembers()) {
                BodyConverter converter = new BodyConverter(syntax, inner, body.locals());
                if (member instanceof MethodTree method && method.getReturnType() != null && method.getBody() != null) {
                    methods.putIfAbsent(
                            method.getName().toString(), converter.convert(method.getParameters(), method.getBody()));
                } else if (member instanceof BlockTree) {
                    methods.putIfAbsent(CONSTRUCTOR, converter.convert(List.of(), member));
                }
            }
        }
        return new Expr.New(created, convertAll(tree.getArguments()), methods, syntax.lineOf(tree));
    }

    private Expr assignment(ExpressionTree written, Expr value) {
        Expr target = convert(written);
        if (target instanceof Expr.Local local) {
            body.locals().set(local.variable(), List.of(value));
        }
        return new Expr.Assignment(target, value);
    }

    private Expr instanceOf(InstanceOfTree tree) {
        Expr operand = convert(tree.getExpression());
        if (tree.getPattern() instanceof BindingPatternTree binding) {
            body.locals()
                    .ruleOutNull(
                            new Expr.Local(body.declare(binding.getVariable(), List.of(operand)), List.of(), true));
        }
        return tree.getType() == null
                ? new Expr.Unknown(List.of(operand))
                : new Expr.InstanceOf(operand, names.typeOf(tree.getType()));
    }

    private Expr unary(UnaryTree tree) {
        return switch (tree.getKind()) {
            case LOGICAL_COMPLEMENT -> new Expr.Operation("!", List.of(convert(tree.getExpression())));
            case UNARY_PLUS -> convert(tree.getExpression());
            case UNARY_MINUS -> negated(convert(tree.getExpression()));
            case BITWISE_COMPLEMENT -> new Expr.Operation("~", List.of(convert(tree.getExpression())));
            default -> assignment(tree.getExpression(), Expr.Unknown.EMPTY);
        };
    }

    private static Expr negated(Expr operand) {
        Object value = operand instanceof Expr.Literal literal ? literal.value() : null;
        if (value instanceof Double number) {
            return new Expr.Literal(-number);
        } else if (value instanceof Float number) {
            return new Expr.Literal(-number);
        }
        return new Expr.Operation("-", List.of(operand));
    }

    private Expr binary(BinaryTree tree) {
        String operator = switch (tree.getKind()) {
            case CONDITIONAL_AND -> "&&";
            case CONDITIONAL_OR -> "||";
            case EQUAL_TO -> "==";
            case NOT_EQUAL_TO -> "!=";
            case LESS_THAN -> "<";
            case LESS_THAN_EQUAL -> "<=";
            case GREATER_THAN -> ">";
            case GREATER_THAN_EQUAL -> ">=";
            case PLUS -> "+";
            case MINUS -> "-";
            case MULTIPLY -> "*";
            case DIVIDE -> "/";
            case AND -> "&";
            case OR -> "|";
            default -> "";
        };
        Expr left = convert(tree.getLeftOperand());
        Expr right = operator.equals("&&") || operator.equals("||")
                ? body.assuming(left, operator.equals("&&"), tree.getRightOperand())
                : convert(tree.getRightOperand());
        if (operator.equals("+")
                && left instanceof Expr.Literal a
                && right instanceof Expr.Literal b
                && (a.value() instanceof String || b.value() instanceof String)) {
            return new Expr.Literal(String.valueOf(a.value()) + b.value());
        }
        return operator.isEmpty()
                ? new Expr.Unknown(List.of(left, right))
                : new Expr.Operation(operator, List.of(left, right));
    }
}
