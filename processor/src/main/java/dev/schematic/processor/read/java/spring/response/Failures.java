package dev.schematic.processor.read.java.spring.response;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Failure;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.ResponseBody;
import dev.schematic.processor.model.ResponseBody.Kind;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.code.library.HttpStatuses;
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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** The bodies with which exception handlers, and handlers themselves, refuse a request. */
final class Failures {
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
    record Handled(List<Failure> failures, List<HandlerExit> disguised) {}

    private final WebApplication application;
    private final SentValues values;
    private final SentBodies sent;
    private final boolean inDetail;
    private final Map<Handler, Handled> byMethod = new HashMap<>();
    private final Map<JavaClass, Handled> byController = new HashMap<>();

    /** Unless it is in detail, only what changes the type of a result is read. */
    Failures(SentValues values, SentBodies sent, boolean inDetail) {
        application = sent.application();
        this.values = values;
        this.sent = sent;
        this.inDetail = inDetail;
    }

    Handled around(JavaClass controller) {
        return byController.computeIfAbsent(controller, this::read);
    }

    /** The failures for some of a handler's own outcomes. */
    List<Failure> of(Handler handler, String path, List<HandlerExit> exits) {
        return Lists.map(
                Lists.groups(inDetail ? exits : List.of(), exit -> List.of(exit.status(), exit.content())),
                alike -> failure(alike.get(0).status(), bodyOf(path, handler.bodyType(), alike)));
    }

    private Handled read(JavaClass controller) {
        List<Handled> all = new ArrayList<>();
        List<String> caughtLocally = new ArrayList<>();
        for (Handler method : application.methodsAround(controller, "ExceptionHandler")) {
            List<JavaClass> caught = caughtBy(method);
            if (method.controller().equals(controller)) {
                caughtLocally.addAll(Lists.map(caught, JavaClass::name));
            } else if (caught.stream().allMatch(one -> caughtLocally.stream().anyMatch(one::isSubtypeOf))) {
                continue;
            }
            if (!caught.stream().allMatch(one -> DISCONNECTIONS.contains(one.simpleName()))) {
                all.add(byMethod.computeIfAbsent(method, this::read));
            }
        }
        List<Failure> failures = Lists.flatMap(all, Handled::failures);
        if (inDetail && application.settings().problemDetails()) {
            // Boot's own advice answers Spring's exceptions.
            JavaType problem = application.typeNamed(DeclaredBodyReader.PROBLEM_DETAIL);
            Type type = application.bodies().written(problem, Site.of(controller));
            failures.add(failure(HttpStatuses.UNKNOWN, NegotiatedBody.of(Kind.JSON, type, "", problem)));
        }
        return new Handled(merge(failures), Lists.flatMap(all, Handled::disguised));
    }

    private Handled read(Handler method) {
        if (STANDARD_HANDLERS.contains(method.declaration().owner().name())) {
            return new Handled(inDetail ? ofStandardHandler(method) : List.of(), List.of());
        } else if (!DeclaredBodyReader.sendsBody(method, false)
                || values.runOf(method).alwaysThrows()) {
            // One that never returns only passes the exception on.
            return new Handled(List.of(), List.of());
        }
        List<HandlerExit> exits = values.outcomesOf(method);
        if (method.takesResponse()) {
            // Other code is given the response, to set the status.
            exits = Lists.map(exits, exit -> exit.succeeds() ? exit.withStatus(HttpStatuses.UNKNOWN) : exit);
        }
        return new Handled(refusalsAmong(method, exits), Lists.filter(exits, HandlerExit::succeeds));
    }

    private List<Failure> refusalsAmong(Handler method, List<HandlerExit> exits) {
        return of(method, "", Lists.filter(exits, exit -> !exit.succeeds()));
    }

    /** Of disguised answers in one class, which are merged. */
    NegotiatedBody bodyOf(List<HandlerExit> alike) {
        Handler method = alike.get(0).handler();
        boolean declaredAlike =
                alike.stream().allMatch(other -> other.handler().returnType().isSameTypeAs(method.returnType()));
        JavaType declared =
                declaredAlike ? method.bodyType() : application.classes().objectType();
        NegotiatedBody negotiated = bodyOf("", declared, alike);
        if (TypeTree.flatten(negotiated.type()).contains(Scalar.UNKNOWN)) {
            method.warn(
                    Tag.REPLACED_BODY,
                    "responds to an exception with the status " + alike.get(0).status()
                            + ", so any result may be its body, whose type is not wholly known. Give it a @ResponseStatus, or an exact type such as Result<Void>.");
        }
        return negotiated;
    }

    /** Spring's own class answers with a {@code ProblemDetail}, but where a subclass overrides one of its methods. */
    private List<Failure> ofStandardHandler(Handler entry) {
        NegotiatedBody problem = declared(entry, application.typeNamed(DeclaredBodyReader.PROBLEM_DETAIL));
        HandlerExit any = HandlerExit.of(entry, HttpStatuses.UNKNOWN, HandlerExit.Content.VALUE);
        List<Failure> failures = new ArrayList<>();
        failures.add(failure(any.status(), sent.of(entry, "", problem, List.of(any))));
        for (Handler method : application.methodsOf(entry.controller())) {
            if (application.modules().contains(method.declaration().owner())
                    && method.overridesOneOf(STANDARD_HANDLERS)
                    && Wrappers.wraps(method.returnType(), Wrappers.HTTP_ENTITY)) {
                failures.addAll(refusalsAmong(method, values.outcomesOf(method)));
            }
        }
        return failures;
    }

    /** The outcomes have one kind of content. */
    private NegotiatedBody bodyOf(String path, JavaType declared, List<HandlerExit> exits) {
        Handler method = exits.get(0).handler();
        JavaType type = values.observe(exits, declared).refineBody(declared, application.classes());
        boolean hasValue = exits.get(0).content() == HandlerExit.Content.VALUE;
        NegotiatedBody negotiated = declared(method, hasValue ? type : application.voidType());
        return DeclaredBodyReader.writesItself(method) || DeclaredBodyReader.sendsErrorPage(method)
                ? declared(method, application.classes().objectType())
                : sent.of(method, path, negotiated, exits);
    }

    static NegotiatedBody declared(Handler method, JavaType body) {
        return new DeclaredBodyReader(method, MediaTypes.ANY).of(body);
    }

    static Failure failure(int status, NegotiatedBody negotiated) {
        JavaType written = negotiated.written();
        boolean problem = written != null && written.isSubtypeOf(DeclaredBodyReader.PROBLEM_DETAIL);
        String mediaType = switch (negotiated.kind()) {
            case JSON -> problem ? "application/problem+json" : MediaTypes.JSON;
            case TEXT -> "text/plain";
            default -> "";
        };
        return new Failure(status, negotiated.responseBody(), mediaType, "");
    }

    private static List<JavaClass> caughtBy(Handler method) {
        List<JavaClass> listed =
                method.findOrBlank(SpringAnnotation.WEB + "ExceptionHandler").classes("value");
        List<JavaType> taken = Lists.map(method.inputs(), BindingTarget::type);
        taken.removeIf(type -> !type.isSubtypeOf("java.lang.Throwable"));
        return listed.isEmpty() ? Lists.map(taken, JavaType::javaClass) : listed;
    }

    /** One for each status, in their order. */
    static List<Failure> merge(List<Failure> failures) {
        Map<Integer, Failure> byStatus = new TreeMap<>();
        failures.forEach(failure -> byStatus.merge(failure.status(), failure, Failures::either));
        return List.copyOf(byStatus.values());
    }

    private static Failure either(Failure a, Failure b) {
        // An answer without a body leaves the kind and the media type to the other.
        Failure first = a.body().kind() == Kind.NONE ? b : a;
        Failure second = b.body().kind() == Kind.NONE ? first : b;
        Kind kind = first.body().kind() == second.body().kind() ? first.body().kind() : Kind.ANY;
        String fallback = kind == Kind.JSON ? MediaTypes.JSON : "";
        String mediaType = first.mediaType().equals(second.mediaType()) ? first.mediaType() : fallback;
        Payload one = a.body().payload();
        Payload other = b.body().payload();
        Type type = TypeUnions.of(List.of(one.type(), other.type()));
        Payload payload = new Payload(type, Objects.equals(one.view(), other.view()) ? one.view() : null);
        return new Failure(a.status(), new ResponseBody(kind, payload), mediaType, "");
    }
}
