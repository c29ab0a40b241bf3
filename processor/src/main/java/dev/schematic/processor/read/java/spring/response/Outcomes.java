package dev.schematic.processor.read.java.spring.response;

import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.element.Expr;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.MethodBody;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.spring.code.Traced;
import dev.schematic.processor.read.java.spring.code.ValueFlow;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.Input;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import dev.schematic.processor.read.java.spring.response.Outcome.Content;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** The statuses and the empty bodies that a handler's annotations and code show. */
final class Outcomes {
    private static final String RESPONSE_ENTITY = "org.springframework.http.ResponseEntity";
    private static final List<String> PROBLEMS = List.of(Replies.PROBLEM_DETAIL, Replies.ERROR_RESPONSE);
    private static final List<String> HEADERS =
            List.of("org.springframework.http.HttpHeaders", "org.springframework.util.MultiValueMap");

    private final Handler handler;
    private final ValueFlow flow;
    private final JavaType held;
    private final @Nullable SpringAnnotation stated;

    Outcomes(Handler handler, WebApplication application) {
        this.handler = handler;
        flow = new ValueFlow(application);
        held = Wrappers.open(handler.returnType());
        stated = handler.responseStatus();
    }

    /** At least one. */
    List<Outcome> read() {
        Traced start = ValueFlow.startOf(handler);
        boolean entity = Wrappers.wraps(handler.returnType(), RESPONSE_ENTITY);
        List<Traced> results =
                start == null || handler.returnType().kind() == TypeKind.VOID ? List.of() : flow.sourcesOf(start);
        Set<Outcome> outcomes = new LinkedHashSet<>();
        for (Traced result : results) {
            if (!result.isNull()) {
                outcomes.addAll(ofResult(result, start, entity));
            } else if (entity || mayBeNull()) {
                statusesOf(start, false)
                        .forEach(status -> outcomes.add(
                                Outcome.of(status, entity || stated != null ? Content.NOTHING : Content.NULL, null)));
            }
        }
        return outcomes.isEmpty()
                ? statusesOf(start, entity || Wrappers.isAny(PROBLEMS, held)).stream()
                        .map(this::unknownBody)
                        .toList()
                : List.copyOf(outcomes);
    }

    /** Whether it only passes an exception on. */
    boolean alwaysThrows() {
        JavaMember method = handler.implementation();
        MethodBody body = method == null ? null : method.body();
        return body != null
                && body.returned().isEmpty()
                && body.steps().stream()
                        .anyMatch(step -> step.action() == MethodBody.Action.THROW
                                && step.guards().isEmpty());
    }

    /** An annotation outweighs the code. In a stream or an {@code Optional}, what looks like null is their being empty. */
    private boolean mayBeNull() {
        return (held.nullness() == Nullness.UNSPECIFIED || held.nullness() == Nullness.NULLABLE)
                && Wrappers.itemOf(held) == null
                && !held.name().equals("java.util.Optional");
    }

    private List<Outcome> ofResult(Traced result, @Nullable Traced start, boolean entity) {
        JavaType type = result.expression().type();
        boolean untyped = Wrappers.isObject(held);
        if (entity || (untyped && type != null && type.isSubtypeOf(RESPONSE_ENTITY))) {
            return ofEntity(result);
        }
        boolean problem = Wrappers.isAny(PROBLEMS, untyped && type != null ? type : held);
        return (problem ? ofProblem(result) : statusesOf(start, false))
                .stream()
                        .map(status -> Wrappers.isNothing(held)
                                ? unknownBody(status)
                                : Outcome.of(status, Content.VALUE, type))
                        .toList();
    }

    private Outcome unknownBody(int status) {
        if (Replies.writesItself(handler) || !Wrappers.isNothing(held)) {
            return Outcome.of(status, Content.VALUE, null);
        }
        return Outcome.of(
                status,
                stated != null && handler.returnType().kind() == TypeKind.VOID ? Content.NOTHING : Content.NULL,
                null);
    }

    /** That of the annotation, or else the one that the code sets on the response. */
    private List<Integer> statusesOf(@Nullable Traced start, boolean inResult) {
        int standard = inResult ? HttpStatuses.UNKNOWN : stated == null ? 200 : HttpStatuses.of(stated.text("code"));
        List<Integer> statuses = new ArrayList<>(List.of(standard));
        if (start == null || !takesResponse()) {
            return statuses;
        }
        for (MethodBody.Step step : ((Expr.Lambda) start.expression()).body().steps()) {
            if (step.expression() instanceof Expr.Call call
                    && List.of("setStatus", "setStatusCode", "sendError").contains(call.name())
                    // Spring applies the annotation after the handler, unless the response is committed by then.
                    && (stated == null || inResult || call.name().equals("sendError"))
                    && !call.arguments().isEmpty()
                    && call.receiver() instanceof Expr.Local local
                    && local.assigned().isEmpty()) {
                if (step.guards().isEmpty()) {
                    statuses.clear();
                }
                statuses.addAll(ofStatus(start.with(call.arguments().get(0))));
            }
        }
        return statuses;
    }

    private boolean takesResponse() {
        return handler.inputs().stream().anyMatch(Input::isResponse);
    }

    private List<Outcome> ofEntity(Traced entity) {
        if (entity.expression() instanceof Expr.New creation
                && creation.created().name().equals(RESPONSE_ENTITY)
                && !creation.arguments().isEmpty()) {
            List<Expr> arguments = creation.arguments();
            JavaType first = arguments.get(0).type();
            boolean bodiless =
                    arguments.size() == 1 || (arguments.size() == 2 && first != null && Wrappers.isAny(HEADERS, first));
            return withBody(
                    ofStatus(entity.with(arguments.get(arguments.size() - 1))),
                    bodiless ? null : entity.with(arguments.get(0)));
        }
        if (entity.expression() instanceof Expr.Call call) {
            Traced argument =
                    call.arguments().size() == 1 ? entity.with(call.arguments().get(0)) : null;
            Outcome missing = Outcome.of(404, Content.NULL, null);
            switch (isFactory(call) ? "::" + call.name() : call.name()) {
                case "::ok" -> {
                    return withBody(List.of(200), argument);
                }
                case "::of", "::ofNullable" -> {
                    return List.of(Outcome.of(200, Content.VALUE, null), missing);
                }
                case "body", "build" -> {
                    return ofBuilder(entity.with(call.receiver()), argument);
                }
                default -> {}
            }
        }
        return List.of(unknownBody(HttpStatuses.UNKNOWN));
    }

    private List<Outcome> ofBuilder(Traced builder, @Nullable Traced body) {
        List<Outcome> outcomes = new ArrayList<>();
        for (Traced source : flow.sourcesOf(builder)) {
            if (!(source.expression() instanceof Expr.Call call)) {
                // Only a builder of Spring's is sure to make no body of its own.
                outcomes.addAll(
                        body == null
                                ? List.of(unknownBody(HttpStatuses.UNKNOWN))
                                : withBody(List.of(HttpStatuses.UNKNOWN), body));
            } else if (!isFactory(call)) {
                outcomes.addAll(ofBuilder(source.with(call.receiver()), body));
            } else if (call.arguments().isEmpty() || call.name().equals("created")) {
                outcomes.addAll(withBody(List.of(HttpStatuses.ofFactory(call.name())), body));
            } else if (call.name().equals("of")) {
                Traced problem = source.with(call.arguments().get(0));
                outcomes.addAll(withBody(
                        flow.sourcesOf(problem).stream()
                                .flatMap(made -> ofProblem(made).stream())
                                .toList(),
                        problem));
            } else {
                outcomes.addAll(withBody(ofStatus(source.with(call.arguments().get(0))), body));
            }
        }
        return outcomes;
    }

    private List<Outcome> withBody(List<Integer> statuses, @Nullable Traced body) {
        List<Traced> sources = body == null ? List.of() : flow.sourcesOf(body);
        List<Outcome> outcomes = new ArrayList<>();
        for (int status : statuses) {
            if (body == null || sources.stream().anyMatch(Traced::isNull)) {
                outcomes.add(Outcome.of(status, Content.NULL, null));
            }
            for (Traced source : sources) {
                if (body != null && !source.isNull()) {
                    JavaType declared = body.expression().type();
                    boolean telling = declared != null && declared.isClass() && !Wrappers.isObject(declared);
                    outcomes.add(Outcome.of(status, Content.VALUE, telling ? declared : typeOf(source.expression())));
                }
            }
        }
        return outcomes;
    }

    private @Nullable JavaType typeOf(Expr expression) {
        JavaClass text = expression instanceof Expr.Literal literal && literal.value() instanceof String
                ? handler.controller().classes().find("java.lang.String")
                : null;
        return text != null ? text.asType() : expression.type();
    }

    /** The status that a {@code ProblemDetail} or an {@code ErrorResponse} is made with. */
    private List<Integer> ofProblem(Traced problem) {
        if (!(problem.expression() instanceof Expr.Call call)) {
            return List.of(HttpStatuses.UNKNOWN);
        }
        if (!(call.receiver() instanceof Expr.TypeName type)) {
            return ofProblem(problem.with(call.receiver()));
        }
        int position = call.name().startsWith("forStatus") ? 0 : 1;
        return PROBLEMS.contains(type.named().name())
                        && position < call.arguments().size()
                ? ofStatus(problem.with(call.arguments().get(position)))
                : List.of(HttpStatuses.UNKNOWN);
    }

    private List<Integer> ofStatus(Traced status) {
        List<Integer> statuses = new ArrayList<>();
        for (Traced source : flow.sourcesOf(status)) {
            Expr expression = source.expression();
            if (expression instanceof Expr.Literal literal && literal.value() instanceof Integer number) {
                statuses.add(number >= 200 && number < 600 ? number : HttpStatuses.UNKNOWN);
            } else if (expression instanceof Expr.FieldRead read
                    && read.field().owner().name().equals("org.springframework.http.HttpStatus")) {
                statuses.add(HttpStatuses.of(read.field().name()));
            } else if (expression instanceof Expr.Call call
                    && call.name().equals("valueOf")
                    && call.arguments().size() == 1) {
                statuses.addAll(ofStatus(source.with(call.arguments().get(0))));
            } else if (expression instanceof Expr.Call call && call.name().equals("value")) {
                statuses.addAll(ofStatus(source.with(call.receiver())));
            } else {
                statuses.add(HttpStatuses.UNKNOWN);
            }
        }
        return statuses;
    }

    private static boolean isFactory(Expr.Call call) {
        return call.receiver() instanceof Expr.TypeName type
                && type.named().name().equals(RESPONSE_ENTITY);
    }
}
