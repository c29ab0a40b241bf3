package dev.schematic.processor.read.java.spring.response;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Failure;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.ResponseBody;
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
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import dev.schematic.processor.read.java.spring.handler.Handler;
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

    record Disguise(Handler method, HandlerExit exit) {}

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
    List<Failure> of(Handler handler, String path, List<HandlerExit> exits) {
        Map<List<Object>, List<HandlerExit>> alike = new LinkedHashMap<>();
        for (HandlerExit exit : inDetail ? exits : List.<HandlerExit>of()) {
            alike.computeIfAbsent(List.of(exit.status(), exit.content()), absent -> new ArrayList<>())
                    .add(exit);
        }
        return alike.values().stream()
                .map(some ->
                        failure(some.get(0).status(), bodyOf(handler, path, Wrappers.open(handler.returnType()), some)))
                .toList();
    }

    /** Those that are JSON among the bodies that exception handlers send with a status of success. */
    static List<Failure> underSuccess(List<NegotiatedBody> disguised) {
        return disguised.stream()
                .filter(body -> body.responseBody().kind() == ResponseBody.Kind.JSON
                        || body.responseBody().kind() == ResponseBody.Kind.ANY)
                .map(body -> failure(Failure.DISGUISED, body))
                .toList();
    }

    /** What a document states of a status. */
    Failure stated(int status, JavaType body, Handler handler) {
        return failure(status, new DeclaredBodyReader(sent.bodies(), handler, MediaTypes.ANY, application).of(body));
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
        } else if (!DeclaredBodyReader.sendsBody(
                method,
                method.find(Handler.RESPONSE_BODY) != null
                        || SpringAnnotation.find(Handler.RESPONSE_BODY, method.controller()) != null)) {
            return new Handled(List.of(), List.of());
        }
        // One that never returns only passes the exception on.
        ValueSet result = values.runOf(method).result();
        List<HandlerExit> exits = result != null && result.isEmpty() ? List.of() : values.outcomesOf(method);
        boolean takesResponse = method.inputs().stream().anyMatch(BindingTarget::isResponse);
        List<HandlerExit> refusals = new ArrayList<>();
        List<Disguise> disguised = new ArrayList<>();
        for (HandlerExit exit : exits) {
            if (!exit.succeeds()) {
                refusals.add(exit);
            } else if (takesResponse) {
                // Other code is given the response, to set the status.
                refusals.add(exit.withStatus(HttpStatuses.UNKNOWN));
            } else {
                disguised.add(new Disguise(method, exit));
            }
        }
        return new Handled(of(method, "", refusals), disguised);
    }

    /** What Boot's own advice answers Spring's exceptions with. */
    private NegotiatedBody problem(JavaClass controller) {
        Payload payload = Payload.of(sent.bodies().written(problemType(), Site.of(controller)));
        return new NegotiatedBody(new ResponseBody(ResponseBody.Kind.JSON, payload), "", problemType());
    }

    private JavaType problemType() {
        return requireNonNull(application.classes().find(DeclaredBodyReader.PROBLEM_DETAIL))
                .asType();
    }

    /** Of answers in one class, which are merged. */
    NegotiatedBody bodyOf(List<Disguise> alike) {
        Handler method = alike.get(0).method();
        HandlerExit exit = alike.get(0).exit();
        boolean declaredAlike =
                alike.stream().allMatch(other -> other.method().returnType().isSameTypeAs(method.returnType()));
        NegotiatedBody negotiated = bodyOf(
                method,
                "",
                declaredAlike
                        ? Wrappers.open(method.returnType())
                        : application.classes().objectType(),
                alike.stream().map(Disguise::exit).toList());
        if (TypeTree.flatten(negotiated.type()).contains(Scalar.UNKNOWN)) {
            method.warn(
                    Tag.REPLACED_BODY,
                    "responds to an exception with the status " + exit.status()
                            + ", so any result may be its body, whose type is not wholly known. Give it a @ResponseStatus, or an exact type such as Result<Void>.");
        }
        return negotiated;
    }

    /** Spring's own class answers with a {@code ProblemDetail}, but where a subclass overrides one of its methods. */
    private List<Failure> ofStandardHandler(Handler entry) {
        NegotiatedBody problem =
                new DeclaredBodyReader(sent.bodies(), entry, MediaTypes.ANY, application).of(problemType());
        HandlerExit any = HandlerExit.of(HttpStatuses.UNKNOWN, HandlerExit.Content.VALUE);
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
                                .filter(exit -> !exit.succeeds())
                                .toList()));
            }
        }
        return failures;
    }

    /** The outcomes have one status and one kind of content. */
    private NegotiatedBody bodyOf(Handler method, String path, JavaType declared, List<HandlerExit> exits) {
        JavaType type = values.observe(exits, declared).refineBody(declared, application.classes());
        DeclaredBodyReader declaredBodies = new DeclaredBodyReader(sent.bodies(), method, MediaTypes.ANY, application);
        NegotiatedBody negotiated = exits.get(0).content() == HandlerExit.Content.VALUE
                ? declaredBodies.of(type)
                : declaredBodies.of(Wrappers.voidType(application.classes()));
        return DeclaredBodyReader.writesItself(method)
                        || (application.isServlet() && DeclaredBodyReader.sendsErrorPage(method))
                ? declaredBodies.of(application.classes().objectType())
                : sent.of(method, path, negotiated, exits);
    }

    private static Failure failure(int status, NegotiatedBody negotiated) {
        boolean problem =
                negotiated.written() != null && negotiated.written().isSubtypeOf(DeclaredBodyReader.PROBLEM_DETAIL);
        String mediaType = switch (negotiated.responseBody().kind()) {
            case JSON -> problem ? "application/problem+json" : MediaTypes.JSON;
            case TEXT -> "text/plain";
            default -> "";
        };
        return new Failure(status, negotiated.responseBody(), mediaType, "");
    }

    private static List<JavaClass> caughtBy(Handler method) {
        List<JavaClass> listed = requireNonNull(method.find(EXCEPTION_HANDLER)).classes("value");
        return !listed.isEmpty()
                ? listed
                : method.inputs().stream()
                        .map(BindingTarget::type)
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
        ResponseBody.Kind first = a.body().kind();
        ResponseBody.Kind second = b.body().kind();
        ResponseBody.Kind kind = first == second || second == ResponseBody.Kind.NONE
                ? first
                : first == ResponseBody.Kind.NONE ? second : ResponseBody.Kind.ANY;
        Type type = TypeUnions.of(
                List.of(a.body().payload().type(), b.body().payload().type()));
        String mediaType = first == ResponseBody.Kind.NONE || a.mediaType().equals(b.mediaType())
                ? b.mediaType()
                : second == ResponseBody.Kind.NONE
                        ? a.mediaType()
                        : kind == ResponseBody.Kind.JSON ? MediaTypes.JSON : "";
        boolean sameView =
                Objects.equals(a.body().payload().view(), b.body().payload().view());
        return new Failure(
                a.status(),
                new ResponseBody(
                        kind, new Payload(type, sameView ? a.body().payload().view() : null)),
                mediaType,
                "");
    }
}
