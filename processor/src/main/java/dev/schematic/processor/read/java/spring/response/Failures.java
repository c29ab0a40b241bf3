package dev.schematic.processor.read.java.spring.response;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Failure;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.Reply;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.code.library.HttpStatuses;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.Input;
import dev.schematic.processor.read.java.spring.handler.MediaTypes;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** The bodies with which exception handlers, and handlers themselves, refuse a request. */
final class Failures {
    private static final String EXCEPTION_HANDLER = SpringAnnotation.WEB + "ExceptionHandler";
    private static final List<String> STANDARD_HANDLERS = List.of(
            "org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler",
            "org.springframework.web.reactive.result.method.annotation.ResponseEntityExceptionHandler");

    /** After these, nobody is left to read an answer. */
    private static final Set<String> DISCONNECTIONS =
            Set.of("ClientAbortException", "AsyncRequestNotUsableException", "EofException");

    /**
     * What the exception handlers of a controller send.
     *
     * @param disguised the answers with a status of success, which a caller takes for the endpoint's own
     */
    record Handled(List<Failure> failures, List<Disguise> disguised) {}

    record Disguise(Handler method, Outcome outcome) {}

    private final WebApplication application;
    private final SentValues values;
    private final SentBodies sent;
    private final boolean inDetail;
    private final Map<Handler, Handled> byMethod = new HashMap<>();
    private final Map<JavaClass, Handled> byController = new HashMap<>();

    /** Unless it is in detail, only what changes the type of a result is read. */
    Failures(WebApplication application, SentValues values, SentBodies sent, boolean inDetail) {
        this.values = values;
        this.application = application;
        this.sent = sent;
        this.inDetail = inDetail;
    }

    Handled around(JavaClass controller) {
        return byController.computeIfAbsent(controller, this::read);
    }

    /** The failures among a handler's own outcomes. */
    List<Failure> of(Handler handler, String path, List<Outcome> outcomes) {
        Map<List<Object>, List<Outcome>> alike = new LinkedHashMap<>();
        for (Outcome outcome : inDetail ? outcomes : List.<Outcome>of()) {
            alike.computeIfAbsent(List.of(outcome.status(), outcome.content()), absent -> new ArrayList<>())
                    .add(outcome);
        }
        return alike.values().stream()
                .map(some -> failure(
                        some.get(0).status(), answerOf(handler, path, Wrappers.open(handler.returnType()), some)))
                .toList();
    }

    /** What a document states of a status. */
    Failure stated(int status, JavaType body, Handler handler) {
        return failure(status, new Replies(sent.bodies(), handler, MediaTypes.ANY, application).of(body));
    }

    private Handled read(JavaClass controller) {
        List<Failure> failures = new ArrayList<>();
        List<Disguise> disguised = new ArrayList<>();
        List<JavaClass> caughtLocally = new ArrayList<>();
        for (Handler method : application.methodsAround(controller, EXCEPTION_HANDLER)) {
            List<JavaClass> caught = caughtBy(method);
            if (method.controller().equals(controller)) {
                caughtLocally.addAll(caught);
            } else if (caught.stream()
                    .allMatch(one -> caughtLocally.stream().anyMatch(local -> one.isSubtypeOf(local.name())))) {
                continue;
            }
            if (!caught.stream().allMatch(one -> DISCONNECTIONS.contains(one.simpleName()))) {
                Handled handled = byMethod.computeIfAbsent(method, this::read);
                failures.addAll(handled.failures());
                disguised.addAll(handled.disguised());
            }
        }
        if (inDetail && application.settings().problemDetails()) {
            failures.add(failure(HttpStatuses.UNKNOWN, problem(controller)));
        }
        return new Handled(merge(failures), disguised);
    }

    private Handled read(Handler method) {
        if (STANDARD_HANDLERS.contains(method.declaration().owner().name())) {
            return new Handled(inDetail ? ofStandardHandler(method) : List.of(), List.of());
        } else if (!Replies.sendsBody(
                method,
                method.find(Handler.RESPONSE_BODY) != null
                        || SpringAnnotation.find(Handler.RESPONSE_BODY, method.controller()) != null)) {
            return new Handled(List.of(), List.of());
        }
        // One that never returns only passes the exception on.
        ValueSet result = values.runOf(method).result();
        List<Outcome> outcomes = result != null && result.isEmpty() ? List.of() : values.outcomesOf(method);
        boolean takesResponse = method.inputs().stream().anyMatch(Input::isResponse);
        List<Outcome> refusals = new ArrayList<>();
        List<Disguise> disguised = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            if (!outcome.succeeds()) {
                refusals.add(outcome);
            } else if (takesResponse) {
                // Other code is given the response, to set the status.
                refusals.add(outcome.withStatus(HttpStatuses.UNKNOWN));
            } else {
                disguised.add(new Disguise(method, outcome));
            }
        }
        return new Handled(of(method, "", refusals), disguised);
    }

    /** What Boot's own advice answers Spring's exceptions with. */
    private Answer problem(JavaClass controller) {
        Payload payload = Payload.of(sent.bodies().written(problemType(), Site.of(controller)));
        return new Answer(new Reply(Reply.Kind.JSON, payload), "", problemType());
    }

    private JavaType problemType() {
        return requireNonNull(application.classes().find(Replies.PROBLEM_DETAIL))
                .asType();
    }

    /** Of answers in one class, which are merged. */
    Answer answerOf(List<Disguise> alike) {
        Handler method = alike.get(0).method();
        Outcome outcome = alike.get(0).outcome();
        boolean declaredAlike =
                alike.stream().allMatch(other -> other.method().returnType().isSameTypeAs(method.returnType()));
        Answer answer = answerOf(
                method,
                "",
                declaredAlike
                        ? Wrappers.open(method.returnType())
                        : application.classes().objectType(),
                alike.stream().map(Disguise::outcome).toList());
        if (TypeTree.flatten(answer.type()).contains(Scalar.UNKNOWN)) {
            method.warn(
                    Tag.REPLACED_BODY,
                    "answers an exception with the status " + outcome.status()
                            + ", so any result may be its body, whose type is not wholly known. Give it a @ResponseStatus, or an exact type such as Result<Void>.");
        }
        return answer;
    }

    /** Spring's own class answers with a {@code ProblemDetail}, but where a subclass overrides one of its methods. */
    private List<Failure> ofStandardHandler(Handler entry) {
        Answer problem = new Replies(sent.bodies(), entry, MediaTypes.ANY, application).of(problemType());
        Outcome any = Outcome.of(HttpStatuses.UNKNOWN, Outcome.Content.VALUE);
        List<Failure> failures =
                new ArrayList<>(List.of(failure(any.status(), sent.of(entry, "", problem, List.of(any)))));
        for (Handler method : application.methodsOf(entry.controller())) {
            if (application.modules().contains(method.declaration().owner())
                    && method.overridesOneOf(STANDARD_HANDLERS)
                    && Wrappers.wraps(method.returnType(), Wrappers.HTTP_ENTITY)) {
                failures.addAll(of(
                        method,
                        "",
                        values.outcomesOf(method).stream()
                                .filter(outcome -> !outcome.succeeds())
                                .toList()));
            }
        }
        return failures;
    }

    /** The outcomes have one status and one kind of content. */
    private Answer answerOf(Handler method, String path, JavaType declared, List<Outcome> outcomes) {
        JavaType type = values.observe(outcomes, declared).refineBody(declared, application.classes());
        Replies replies = new Replies(sent.bodies(), method, MediaTypes.ANY, application);
        Answer answer = outcomes.get(0).content() == Outcome.Content.VALUE
                ? replies.of(type)
                : replies.of(Wrappers.voidType(application.classes()));
        return Replies.writesItself(method) || (application.isServlet() && Replies.sendsErrorPage(method))
                ? replies.of(application.classes().objectType())
                : sent.of(method, path, answer, outcomes);
    }

    private static Failure failure(int status, Answer answer) {
        boolean problem = answer.written() != null && answer.written().isSubtypeOf(Replies.PROBLEM_DETAIL);
        String mediaType = switch (answer.reply().kind()) {
            case JSON -> problem ? "application/problem+json" : MediaTypes.JSON;
            case TEXT -> "text/plain";
            default -> "";
        };
        return new Failure(status, answer.reply(), mediaType, "");
    }

    private static List<JavaClass> caughtBy(Handler method) {
        List<JavaClass> listed = requireNonNull(method.find(EXCEPTION_HANDLER)).classes("value");
        return !listed.isEmpty()
                ? listed
                : method.inputs().stream()
                        .map(Input::type)
                        .filter(type -> type.isSubtypeOf("java.lang.Throwable"))
                        .map(JavaType::javaClass)
                        .toList();
    }

    /** One for each status, in their order. */
    static List<Failure> merge(List<Failure> failures) {
        Map<Integer, Failure> byStatus = new TreeMap<>();
        failures.forEach(failure -> byStatus.merge(failure.status(), failure, Failures::either));
        return List.copyOf(byStatus.values());
    }

    private static Failure either(Failure a, Failure b) {
        Reply.Kind first = a.body().kind();
        Reply.Kind second = b.body().kind();
        Reply.Kind kind = first == second || second == Reply.Kind.NONE
                ? first
                : first == Reply.Kind.NONE ? second : Reply.Kind.ANY;
        Type type = TypeUnions.of(
                List.of(a.body().payload().type(), b.body().payload().type()));
        String mediaType = first == Reply.Kind.NONE || a.mediaType().equals(b.mediaType())
                ? b.mediaType()
                : second == Reply.Kind.NONE ? a.mediaType() : kind == Reply.Kind.JSON ? MediaTypes.JSON : "";
        boolean sameView =
                Objects.equals(a.body().payload().view(), b.body().payload().view());
        return new Failure(
                a.status(),
                new Reply(kind, new Payload(type, sameView ? a.body().payload().view() : null)),
                mediaType,
                "");
    }
}
