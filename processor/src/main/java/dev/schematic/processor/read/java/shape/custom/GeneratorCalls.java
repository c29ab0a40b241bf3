package dev.schematic.processor.read.java.shape.custom;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.Expr;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.MethodBody;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.Use;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a serializer writes, where its calls on the generator spell that out: scalars, or one flat object. */
final class GeneratorCalls {
    private static final Pattern MEMBER = Pattern.compile("(?:write|defaultSerialize)(\\w*)(?:Field|Property)");

    private final Typer typer;
    private final MethodBody body;
    private final JavaType written;
    private final Site site;
    private final @Nullable Type inherited;
    private final List<Type> alternatives = new ArrayList<>();
    private @Nullable Map<String, Property> members;
    private int objectDepth;
    private @Nullable String pendingName;

    /** The inherited type is what {@code super.serialize} writes; null where that is not known. */
    GeneratorCalls(Typer typer, MethodBody body, JavaType written, @Nullable Type inherited, Site site) {
        this.written = written;
        this.typer = typer;
        this.body = body;
        this.inherited = inherited;
        this.site = site;
    }

    /**
     * Null where the code does anything else with its generator.
     *
     * @param insideObject whether its caller opens and closes an object around it
     */
    @Nullable
    Type read(boolean insideObject) {
        members = insideObject ? new LinkedHashMap<>() : null;
        for (MethodBody.Step step : body.steps()) {
            if (step.action() != MethodBody.Action.THROW
                    && step.guards().stream().noneMatch(this::needsNullValue)
                    && !take(step)) {
                return null;
            }
        }
        if (insideObject) {
            closeObject();
        }
        return alternatives.isEmpty() || members != null ? null : TypeUnions.of(alternatives);
    }

    /** Jackson writes null itself. */
    private boolean needsNullValue(Expr guard) {
        boolean negated = guard instanceof Expr.Operation not && not.operator().equals("!");
        Expr test = negated ? ((Expr.Operation) guard).operands().get(0) : guard;
        return test instanceof Expr.Operation comparison
                && comparison.operator().equals(negated ? "!=" : "==")
                && comparison.operands().stream().anyMatch(operand -> body.parameterIndex(operand) == 0)
                && comparison.operands().stream()
                        .anyMatch(operand -> operand instanceof Expr.Literal literal && literal.value() == null);
    }

    private boolean take(MethodBody.Step step) {
        List<Expr> inside = step.expression().flattened();
        long uses = inside.stream()
                .filter(expression -> body.parameterIndex(expression) == 1)
                .count();
        if (uses == 0) {
            return true;
        }
        Deque<Expr.Call> chain = new ArrayDeque<>();
        Expr receiver = step.expression();
        for (; receiver instanceof Expr.Call call; receiver = call.receiver()) {
            chain.push(call);
        }
        if (uses > 1 || chain.isEmpty()) {
            return false;
        } else if (receiver instanceof Expr.This && chain.getLast().name().equals("serialize")) {
            return addValue(inherited, step);
        }
        boolean onContext = body.parameterIndex(receiver) == 2 && chain.size() == 1;
        return (onContext || body.parameterIndex(receiver) == 1)
                && chain.stream().allMatch(call -> take(call, step));
    }

    private boolean take(Expr.Call call, MethodBody.Step step) {
        List<Expr> arguments = call.arguments();
        String name = !arguments.isEmpty()
                        && arguments.get(0) instanceof Expr.Literal literal
                        && literal.value() instanceof String text
                ? text
                : null;
        Matcher member = MEMBER.matcher(call.name());
        if (call.name().equals("writeStartObject") && members == null) {
            members = new LinkedHashMap<>();
            objectDepth = step.guards().size();
            return true;
        } else if (call.name().equals("writeEndObject") && members != null) {
            closeObject();
            return true;
        } else if (call.name().equals("writeFieldName") || call.name().equals("writeName")) {
            pendingName = name;
            return name != null;
        } else if (member.matches()) {
            pendingName = name;
            return name != null
                    && addValue(valueOf(member.group(1), arguments.size() > 1 ? arguments.get(1) : null), step);
        }
        return addValue(
                valueOf(
                        call.name().replaceFirst("^(write|defaultSerialize)", ""),
                        arguments.isEmpty() ? null : arguments.get(0)),
                step);
    }

    private void closeObject() {
        alternatives.add(new Type.Shape(List.copyOf(requireNonNull(members).values())));
        members = null;
    }

    private boolean addValue(@Nullable Type value, MethodBody.Step step) {
        if (value == null || (members == null) != (pendingName == null)) {
            return false;
        } else if (members == null || pendingName == null) {
            return alternatives.add(value);
        }
        Property earlier = members.get(pendingName);
        Type either = earlier == null ? value : TypeUnions.of(List.of(earlier.type(), value));
        members.put(
                pendingName,
                Property.of(pendingName, either, site.origin())
                        .withOptional(step.guards().size() > objectDepth));
        pendingName = null;
        return true;
    }

    private @Nullable Type valueOf(String kind, @Nullable Expr argument) {
        JavaType type = argument == null ? null : typeOf(argument);
        Type value = switch (kind) {
            case "String" -> Scalar.STRING;
            case "Number" -> Scalar.NUMBER;
            case "Boolean" -> Scalar.BOOLEAN;
            case "Binary" -> Scalar.BASE64;
            case "Null" -> Scalar.NULL;
            case "", "Object", "POJO", "Value" ->
                type == null || type.name().equals("java.lang.Object") ? null : typer.ofValue(type, Use.plain(site));
            default -> null;
        };
        boolean nullable =
                argument != null && (argument.showsNull() || (type != null && type.nullness() == Nullness.NULLABLE));
        return value != null && nullable ? value.orNull() : value;
    }

    /** A getter of the value has the type arguments of the place where the value is used. */
    private @Nullable JavaType typeOf(Expr argument) {
        JavaMember getter =
                argument instanceof Expr.Call call && body.parameterIndex(call.receiver()) == 0 ? call.target() : null;
        return getter != null && written.isSubtypeOf(getter.owner().name()) ? written.typeOf(getter) : argument.type();
    }
}
