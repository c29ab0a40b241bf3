package dev.schematic.processor.read.java.spring.response;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Failure;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.ResponseBody;
import dev.schematic.processor.model.ResponseBody.Kind;
import dev.schematic.processor.model.Success;
import dev.schematic.processor.read.java.code.library.HttpStatuses;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.flow.ContentTypes;
import dev.schematic.processor.read.java.flow.ObservedValues;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.handler.SwaggerTexts;
import dev.schematic.processor.read.java.spring.handler.SwaggerTexts.Documented;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import dev.schematic.processor.read.java.spring.response.HandlerExit.Content;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All that an endpoint can answer with. */
public final class ResponseReader {
    /** The answer when it succeeds, and the statuses of either kind. */
    public record Response(
            NegotiatedBody negotiated,
            List<Success> successes,
            List<Failure> failures,
            Map<Integer, Set<String>> headers) {}

    private final SentValues values;
    private final Explanations explanations;
    private final SentBodies sent;
    private final Failures failures;
    private final boolean inDetail;

    /** The bodies of failures are read only in detail. The envelope is the one that the user states, or null. */
    public ResponseReader(
            WebApplication application,
            SentValues values,
            Explanations explanations,
            @Nullable JavaClass envelope,
            boolean inDetail) {
        this.values = values;
        this.explanations = explanations;
        this.inDetail = inDetail;
        sent = new SentBodies(application, new BodyAdvices(application, values, envelope));
        failures = new Failures(values, sent, inDetail);
    }

    /** Whether a mapped method answers with data, and does not render a view. */
    public static boolean sendsBody(Handler handler) {
        // What implements a bare interface is not in sight, and is taken to be a REST controller.
        boolean bare = handler.findOnController("org.springframework.stereotype.Controller") == null;
        return DeclaredBodyReader.sendsBody(handler, bare);
    }

    public Response of(Handler handler, Route route) {
        DeclaredBodyReader reader = new DeclaredBodyReader(handler, route.produces());
        JavaType held = handler.bodyType();
        String path = route.paths().get(0);
        List<HandlerExit> exits = values.outcomesOf(handler);
        List<Documented> documented = SwaggerTexts.responsesOf(handler);
        List<HandlerExit> good = successesAmong(handler, exits, documented);
        Failures.Handled handled = failures.around(handler.controller());

        // What an exception handler sends with a status of success, in the endpoint's own wrapper, is one more of its
        // answers.
        List<String> wrappers = Lists.concat(List.of(held.name()), Lists.map(good, HandlerExit::bodyClass));
        wrappers.removeIf(String::isEmpty);
        Predicate<HandlerExit> blendsIn = exit -> wrappers.contains(exit.bodyClass());
        List<HandlerExit> answers = Lists.concat(good, Lists.filter(handled.disguised(), blendsIn));
        ObservedValues seen = values.observe(answers, held);
        NegotiatedBody declared = DeclaredBodyReader.writesItself(handler)
                ? reader.binary()
                : reader.of(shownType(handler, held, seen, answers));
        NegotiatedBody negotiated = withReason(handler, sent.of(handler, path, declared, good));
        if (explanations.wants(handler)) {
            explanations.add(handler, Lists.firstOf(good, HandlerExit::absent), seen.nullsInside());
        }
        List<Failure> refusals = failures.of(handler, path, Lists.filter(exits, exit -> !exit.maySucceed()));
        List<HandlerExit> others = Lists.filter(handled.disguised(), blendsIn.negate());
        List<NegotiatedBody> disguised =
                Lists.map(Lists.groups(others, exit -> exit.bodyClass() + exit.content()), failures::bodyOf);
        for (NegotiatedBody body : disguised) {
            if (inDetail && !maySendJson(negotiated) && body.kind().mayBeJson()) {
                refusals.add(Failures.failure(Failure.DISGUISED, body));
            }
        }
        boolean succeeds = exits.stream().anyMatch(HandlerExit::maySucceed);
        return new Response(
                orDisguised(negotiated, disguised),
                succeeds ? successesOf(good, negotiated, declared, documented) : List.of(),
                withDocuments(refusals, handled.failures(), inDetail ? documented : List.of(), handler),
                values.read(handler).headers());
    }

    /** Where it does not, the client can tell an exception handler's JSON from the result, and rejects the call. */
    private static boolean maySendJson(NegotiatedBody negotiated) {
        return switch (negotiated.kind()) {
            case NONE, BINARY -> false;
            case TEXT -> negotiated.accept().contains("json");
            default -> true;
        };
    }

    /** The declared type, with what the code shows of its nulls and its contents. */
    private static JavaType shownType(Handler handler, JavaType held, ObservedValues seen, List<HandlerExit> answers) {
        JavaClasses classes = handler.application().classes();
        if (held.isObject() && !HandlerExit.anyHas(answers, Content.VALUE)) {
            return handler.application().voidType();
        } else if (ContentTypes.saysTooLittle(held) && seen.hasUnknown() && classes.hasCode()) {
            handler.warn(
                    Tag.UNKNOWN_RESULT,
                    "has a result that its code does not show in full, so a part of its type is unknown. Declare the type in place of Object, a wildcard or a raw type.");
        }
        return seen.refineBody(held, classes);
    }

    /** Where the code does not show the status, the documented ones stand in. */
    private static List<HandlerExit> successesAmong(Handler handler, List<HandlerExit> exits, List<Documented> told) {
        List<HandlerExit> shown = Lists.filter(exits, HandlerExit::maySucceed);
        if (shown.isEmpty()) {
            boolean isVoid = Wrappers.isNothing(handler.bodyType()) && !DeclaredBodyReader.writesItself(handler);
            shown.add(HandlerExit.of(handler, HttpStatuses.UNKNOWN, isVoid ? Content.NULL : Content.VALUE));
        }
        return Lists.flatMap(shown, exit -> {
            List<HandlerExit> stated = Lists.map(told, response -> exit.withStatus(response.status()));
            stated.removeIf(other -> !other.succeeds());
            return exit.succeeds() || stated.isEmpty() ? List.of(exit) : stated;
        });
    }

    private static NegotiatedBody withReason(Handler handler, NegotiatedBody negotiated) {
        if (!DeclaredBodyReader.sendsErrorPage(handler) || negotiated.kind() == Kind.NONE) {
            return negotiated;
        }
        handler.warn(
                Tag.UNMODELLED_ANNOTATION,
                "has a reason in @ResponseStatus, so Spring sends an error page in place of its result, whose type is unknown. Remove the reason.");
        return negotiated.asUnknown();
    }

    /** Text in place of JSON makes the call fail, so it is no result. */
    private static NegotiatedBody orDisguised(NegotiatedBody own, List<NegotiatedBody> disguised) {
        if (disguised.isEmpty() || !own.kind().mayBeJson()) {
            return own;
        }
        List<NegotiatedBody> results = Lists.concat(List.of(own), disguised);
        results.removeIf(other -> other.kind() == Kind.TEXT || other.kind() == Kind.BINARY);
        NegotiatedBody either = own.withType(TypeUnions.of(Lists.map(results, NegotiatedBody::type)));
        boolean same = either.type().nonNull().equals(own.type().nonNull());
        return same ? either : new NegotiatedBody(either.responseBody(), own.accept(), null);
    }

    private static List<Success> successesOf(
            List<HandlerExit> good, NegotiatedBody negotiated, NegotiatedBody declared, List<Documented> documented) {
        boolean advised = !Objects.equals(negotiated.written(), declared.written());
        List<Success> successes = new ArrayList<>();
        for (int status : new TreeSet<>(Lists.map(good, HandlerExit::status))) {
            List<HandlerExit> some = Lists.filter(good, exit -> exit.status() == status);
            boolean sends =
                    HandlerExit.anyHas(some, Content.VALUE) || (advised && HandlerExit.anyHas(some, Content.NULL));
            successes.add(new Success(status, sends && negotiated.kind() != Kind.NONE, textOf(status, documented)));
        }
        return successes;
    }

    private static List<Failure> withDocuments(
            List<Failure> own, List<Failure> handled, List<Documented> documented, Handler handler) {
        if (own.isEmpty() && documented.isEmpty()) {
            return handled;
        }
        List<Failure> all = Lists.concat(handled, own);
        for (Documented response : documented) {
            int status = response.status();
            boolean fails = status >= 300 || status == Failure.ANY_STATUS;
            if (fails && all.stream().noneMatch(failure -> failure.status() == status)) {
                all.add(stated(response, handled, handler));
            }
        }
        return Lists.map(
                Failures.merge(all),
                one -> new Failure(one.status(), one.body(), one.mediaType(), textOf(one.status(), documented)));
    }

    /** A status of which only a text is known gets the body that can come with any. */
    private static Failure stated(Documented response, List<Failure> handled, Handler handler) {
        int status = response.status();
        if (response.body() != null) {
            return Failures.failure(status, Failures.declared(handler, response.body()));
        }
        Failure any = Lists.find(handled, failure -> failure.status() == Failure.ANY_STATUS);
        return any != null
                ? new Failure(status, any.body(), any.mediaType(), "")
                : new Failure(status, ResponseBody.NONE, "", "");
    }

    private static String textOf(int status, List<Documented> documented) {
        Documented first = Lists.find(documented, response -> response.status() == status);
        return first == null ? "" : first.description();
    }
}
