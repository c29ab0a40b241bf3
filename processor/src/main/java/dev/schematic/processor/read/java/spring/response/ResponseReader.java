package dev.schematic.processor.read.java.spring.response;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Failure;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.ResponseBody;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Success;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.code.library.HttpStatuses;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.flow.ContentTypes;
import dev.schematic.processor.read.java.flow.ObservedValues;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.JsonBodies;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.handler.SwaggerTexts;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All that an endpoint can answer with. */
public final class ResponseReader {
    /** The answer when it succeeds, and the statuses of either kind. */
    public record Response(
            NegotiatedBody negotiated,
            List<Success> successes,
            List<Failure> failures,
            Map<Integer, Set<String>> headers) {}

    private final WebApplication application;
    private final JsonBodies bodies;
    private final SentValues values;
    private final Explanations explanations;
    private final SentBodies sent;
    private final Failures failures;
    private final boolean inDetail;

    /** The bodies of failures are read only in detail. The envelope is the one that the user states, or null. */
    public ResponseReader(
            WebApplication application,
            JsonBodies bodies,
            SentValues values,
            Explanations explanations,
            @Nullable JavaClass envelope,
            boolean inDetail) {
        this.application = application;
        this.bodies = bodies;
        this.values = values;
        this.explanations = explanations;
        this.inDetail = inDetail;
        sent = new SentBodies(application, bodies, new BodyAdvices(application, values, envelope));
        failures = new Failures(application, values, sent, inDetail);
    }

    /** Whether a mapped method answers with data, and does not render a view. */
    public static boolean sendsBody(Handler handler) {
        JavaClass controller = handler.controller();
        // What implements a bare interface is not in sight, and is taken to be a REST controller.
        return DeclaredBodyReader.sendsBody(
                handler,
                handler.find(Handler.RESPONSE_BODY) != null
                        || SpringAnnotation.find(Handler.RESPONSE_BODY, controller) != null
                        || SpringAnnotation.find("org.springframework.stereotype.Controller", controller) == null);
    }

    public Response of(Handler handler, Route route) {
        DeclaredBodyReader declaredBodies = new DeclaredBodyReader(bodies, handler, route.produces(), application);
        JavaType held = Wrappers.open(handler.returnType());
        String path = route.paths().get(0);
        List<HandlerExit> exits = values.outcomesOf(handler);
        List<SwaggerTexts.Documented> documented = SwaggerTexts.responsesOf(handler);
        List<HandlerExit> good = successesAmong(
                exits, documented, Wrappers.isNothing(held) && !DeclaredBodyReader.writesItself(handler));
        Failures.Handled handled = failures.around(handler.controller());

        // What an exception handler sends with a status of success, in the endpoint's own wrapper, is one more of its
        // answers.
        Map<Boolean, List<Failures.Disguise>> disguises = handled.disguised().stream()
                .collect(Collectors.partitioningBy(disguise -> isInSameWrapper(disguise.exit(), good, held)));
        List<HandlerExit> answers = new ArrayList<>(good);
        requireNonNull(disguises.get(true)).forEach(disguise -> answers.add(disguise.exit()));
        ObservedValues seen = values.observe(answers, held);
        NegotiatedBody declared = DeclaredBodyReader.writesItself(handler)
                ? declaredBodies.read()
                : declaredBodies.of(shownType(handler, held, seen, answers));
        NegotiatedBody negotiated = withReason(handler, sent.of(handler, path, declared, good));
        if (explanations.wants(handler)) {
            explanations.add(
                    handler,
                    good.stream()
                            .map(HandlerExit::absent)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse(null),
                    seen.nullsInside());
        }
        List<Failure> refusals = new ArrayList<>(failures.of(
                handler, path, exits.stream().filter(exit -> !exit.maySucceed()).toList()));
        List<NegotiatedBody> disguised = requireNonNull(disguises.get(false)).stream()
                .collect(Collectors.groupingBy(
                        disguise -> classOf(disguise.exit()) + disguise.exit().content(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(failures::bodyOf)
                .toList();
        if (inDetail && !maySendJson(negotiated)) {
            refusals.addAll(Failures.underSuccess(disguised));
        }
        return new Response(
                orDisguised(negotiated, disguised),
                exits.stream().anyMatch(HandlerExit::maySucceed)
                        ? successesOf(good, negotiated, declared, documented)
                        : List.of(),
                withDocuments(refusals, handled.failures(), inDetail ? documented : List.of(), handler),
                values.read(handler).headers());
    }

    /** Where it does not, the client can tell an exception handler's JSON from the result, and rejects the call. */
    private static boolean maySendJson(NegotiatedBody negotiated) {
        return switch (negotiated.responseBody().kind()) {
            case NONE, BINARY -> false;
            case TEXT -> negotiated.accept().contains("json");
            default -> true;
        };
    }

    private static boolean isInSameWrapper(HandlerExit other, List<HandlerExit> own, JavaType declared) {
        String wrapper = classOf(other);
        return !wrapper.isEmpty()
                && (wrapper.equals(declared.name())
                        || own.stream().anyMatch(exit -> classOf(exit).equals(wrapper)));
    }

    private static String classOf(HandlerExit exit) {
        return exit.body() != null && exit.body().roots().get(0).single() instanceof Instance body
                ? body.type().name()
                : "";
    }

    /** The declared type, with what the code shows of its nulls and its contents. */
    private JavaType shownType(Handler handler, JavaType declared, ObservedValues seen, List<HandlerExit> answers) {
        if (Wrappers.isObject(declared)
                && answers.stream().noneMatch(exit -> exit.content() == HandlerExit.Content.VALUE)) {
            return Wrappers.voidType(application.classes());
        } else if (ContentTypes.saysTooLittle(declared)
                && seen.hasUnknown()
                && application.classes().hasCode()) {
            handler.warn(
                    Tag.UNKNOWN_RESULT,
                    "has a result that its code does not show in full, so a part of its type is unknown. Declare the type in place of Object, a wildcard or a raw type.");
        }
        return seen.refineBody(declared, application.classes());
    }

    /** Where the code does not show the status, the documented ones stand in. */
    private static List<HandlerExit> successesAmong(
            List<HandlerExit> exits, List<SwaggerTexts.Documented> documented, boolean isVoid) {
        List<HandlerExit> shown = exits.stream().filter(HandlerExit::maySucceed).toList();
        HandlerExit.Content usual = isVoid ? HandlerExit.Content.NULL : HandlerExit.Content.VALUE;
        List<HandlerExit> good = new ArrayList<>();
        for (HandlerExit exit : shown.isEmpty() ? List.of(HandlerExit.of(HttpStatuses.UNKNOWN, usual)) : shown) {
            List<HandlerExit> stated = documented.stream()
                    .map(response -> exit.withStatus(response.status()))
                    .filter(HandlerExit::succeeds)
                    .toList();
            good.addAll(exit.succeeds() || stated.isEmpty() ? List.of(exit) : stated);
        }
        return good;
    }

    private NegotiatedBody withReason(Handler handler, NegotiatedBody negotiated) {
        if (!DeclaredBodyReader.sendsErrorPage(handler)
                || !application.isServlet()
                || negotiated.responseBody().kind() == ResponseBody.Kind.NONE) {
            return negotiated;
        }
        handler.warn(
                Tag.UNMODELLED_ANNOTATION,
                "has a reason in @ResponseStatus, so Spring sends an error page in place of its result, whose type is unknown. Remove the reason.");
        return new NegotiatedBody(
                new ResponseBody(ResponseBody.Kind.ANY, Payload.of(Scalar.UNKNOWN)), negotiated.accept(), null);
    }

    /** Text in place of JSON makes the call fail, so it is no result. */
    private static NegotiatedBody orDisguised(NegotiatedBody negotiated, List<NegotiatedBody> disguised) {
        ResponseBody.Kind kind = negotiated.responseBody().kind();
        if (disguised.isEmpty() || (kind != ResponseBody.Kind.JSON && kind != ResponseBody.Kind.ANY)) {
            return negotiated;
        }
        List<Type> types = new ArrayList<>(List.of(negotiated.type()));
        disguised.stream()
                .filter(other -> other.responseBody().kind() != ResponseBody.Kind.TEXT
                        && other.responseBody().kind() != ResponseBody.Kind.BINARY)
                .forEach(other -> types.add(other.type()));
        Type either = TypeUnions.of(types);
        return either.nonNull().equals(negotiated.type().nonNull())
                ? negotiated.withType(either)
                : new NegotiatedBody(negotiated.withType(either).responseBody(), negotiated.accept(), null);
    }

    private static List<Success> successesOf(
            List<HandlerExit> good,
            NegotiatedBody negotiated,
            NegotiatedBody declared,
            List<SwaggerTexts.Documented> documented) {
        boolean advised = !Objects.equals(negotiated.written(), declared.written());
        Map<Integer, Boolean> bodyByStatus = new TreeMap<>();
        for (HandlerExit exit : good) {
            boolean hasBody = switch (exit.content()) {
                case VALUE -> true;
                case NULL -> advised;
                case NOTHING -> false;
            };
            bodyByStatus.merge(
                    exit.status(),
                    hasBody && negotiated.responseBody().kind() != ResponseBody.Kind.NONE,
                    Boolean::logicalOr);
        }
        return bodyByStatus.entrySet().stream()
                .map(entry -> new Success(entry.getKey(), entry.getValue(), descriptionOf(entry.getKey(), documented)))
                .toList();
    }

    private List<Failure> withDocuments(
            List<Failure> own, List<Failure> handled, List<SwaggerTexts.Documented> documented, Handler handler) {
        if (own.isEmpty() && documented.isEmpty()) {
            return handled;
        }
        List<Failure> all = new ArrayList<>(handled);
        all.addAll(own);
        for (SwaggerTexts.Documented response : documented) {
            int status = response.status();
            if ((status >= 300 || status == Failure.ANY_STATUS)
                    && all.stream().noneMatch(failure -> failure.status() == status)) {
                all.add(
                        response.body() != null
                                ? failures.stated(status, response.body(), handler)
                                : onlyDocumented(status, handled));
            }
        }
        return Failures.merge(all).stream()
                .map(failure -> new Failure(
                        failure.status(),
                        failure.body(),
                        failure.mediaType(),
                        descriptionOf(failure.status(), documented)))
                .toList();
    }

    /** A status of which only a text is known gets the body that can come with any. */
    private static Failure onlyDocumented(int status, List<Failure> handled) {
        return handled.stream()
                .filter(failure -> failure.status() == Failure.ANY_STATUS)
                .findFirst()
                .map(any -> new Failure(status, any.body(), any.mediaType(), ""))
                .orElseGet(() -> new Failure(status, ResponseBody.NONE, "", ""));
    }

    private static String descriptionOf(int status, List<SwaggerTexts.Documented> documented) {
        return documented.stream()
                .filter(response -> response.status() == status)
                .map(SwaggerTexts.Documented::description)
                .findFirst()
                .orElse("");
    }
}
