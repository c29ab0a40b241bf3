package dev.schematic.processor.read.java.spring.response;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Failure;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.Reply;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Success;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.code.library.HttpStatuses;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.spring.handler.Bodies;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.handler.SwaggerTexts;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** All that an endpoint can answer with. */
public final class Responses {
    /** The answer when it succeeds, and the statuses of either kind. */
    public record Response(Answer answer, List<Success> successes, List<Failure> failures) {}

    private final WebApplication application;
    private final Bodies bodies;
    private final SentBodies sent;
    private final Failures failures;
    private final boolean inDetail;

    /** The bodies of failures are read only in detail. The envelope is the one that the user states, or null. */
    public Responses(WebApplication application, Bodies bodies, @Nullable JavaClass envelope, boolean inDetail) {
        this.application = application;
        this.bodies = bodies;
        this.inDetail = inDetail;
        sent = new SentBodies(application, bodies, new BodyAdvices(application, envelope));
        failures = new Failures(application, sent, inDetail);
    }

    /** Whether a mapped method answers with data, and does not render a view. */
    public static boolean sendsBody(Handler handler) {
        JavaClass controller = handler.controller();
        // What implements a bare interface is not in sight, and is taken to be a REST controller.
        return Replies.sendsBody(
                handler,
                handler.find(Handler.RESPONSE_BODY) != null
                        || SpringAnnotation.find(Handler.RESPONSE_BODY, controller) != null
                        || SpringAnnotation.find("org.springframework.stereotype.Controller", controller) == null);
    }

    public Response of(Handler handler, Route route) {
        Answer declared = new Replies(bodies, handler, route.produces(), application).read();
        String path = route.paths().get(0);
        List<Outcome> outcomes = new Outcomes(handler, application).read();
        List<SwaggerTexts.Documented> documented = SwaggerTexts.responsesOf(handler);
        List<Outcome> good = successesAmong(outcomes, documented, declared);
        Failures.Handled handled = failures.around(handler.controller());

        Answer answer = withReason(handler, sent.of(handler, path, declared, good));
        List<Failure> refusals = failures.of(
                handler,
                path,
                outcomes.stream().filter(outcome -> !outcome.maySucceed()).toList());
        return new Response(
                orDisguised(answer, handled.disguised()),
                outcomes.stream().anyMatch(Outcome::maySucceed)
                        ? successesOf(good, answer, declared, documented)
                        : List.of(),
                withDocuments(refusals, handled.failures(), inDetail ? documented : List.of(), handler));
    }

    /** Where the code does not show the status, the documented ones stand in. */
    private static List<Outcome> successesAmong(
            List<Outcome> outcomes, List<SwaggerTexts.Documented> documented, Answer declared) {
        List<Outcome> shown = outcomes.stream().filter(Outcome::maySucceed).toList();
        Outcome.Content usual =
                declared.reply().kind() == Reply.Kind.NONE ? Outcome.Content.NULL : Outcome.Content.VALUE;
        List<Outcome> good = new ArrayList<>();
        for (Outcome outcome : shown.isEmpty() ? List.of(Outcome.of(HttpStatuses.UNKNOWN, usual, null)) : shown) {
            List<Outcome> stated = documented.stream()
                    .map(response -> Outcome.of(response.status(), outcome.content(), null))
                    .filter(Outcome::succeeds)
                    .toList();
            good.addAll(outcome.succeeds() || stated.isEmpty() ? List.of(outcome) : stated);
        }
        return good;
    }

    private Answer withReason(Handler handler, Answer answer) {
        if (!Replies.sendsErrorPage(handler)
                || !application.isServlet()
                || answer.reply().kind() == Reply.Kind.NONE) {
            return answer;
        }
        handler.warn(
                Tag.UNMODELLED_ANNOTATION,
                "has a reason in @ResponseStatus, so Spring sends an error page in place of its result, whose type is unknown. Remove the reason.");
        return new Answer(new Reply(Reply.Kind.ANY, Payload.of(Scalar.UNKNOWN)), answer.accept(), null);
    }

    /** Text in place of JSON makes the call fail, so it is no result. */
    private static Answer orDisguised(Answer answer, List<Answer> disguised) {
        if (disguised.isEmpty() || answer.reply().kind() != Reply.Kind.JSON) {
            return answer;
        }
        List<Type> types = new ArrayList<>(List.of(answer.type()));
        disguised.stream()
                .filter(other ->
                        other.reply().kind() != Reply.Kind.TEXT && other.reply().kind() != Reply.Kind.BINARY)
                .forEach(other -> types.add(other.type()));
        Type either = TypeUnions.of(types);
        return either.nonNull().equals(answer.type().nonNull())
                ? answer.withType(either)
                : new Answer(answer.withType(either).reply(), answer.accept(), null);
    }

    private static List<Success> successesOf(
            List<Outcome> good, Answer answer, Answer declared, List<SwaggerTexts.Documented> documented) {
        boolean advised = !Objects.equals(answer.written(), declared.written());
        Map<Integer, Boolean> bodyByStatus = new TreeMap<>();
        for (Outcome outcome : good) {
            boolean hasBody = switch (outcome.content()) {
                case VALUE -> true;
                case NULL -> advised;
                case NOTHING -> false;
            };
            bodyByStatus.merge(
                    outcome.status(), hasBody && answer.reply().kind() != Reply.Kind.NONE, Boolean::logicalOr);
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
                .orElseGet(() -> new Failure(status, Reply.NONE, "", ""));
    }

    private static String descriptionOf(int status, List<SwaggerTexts.Documented> documented) {
        return documented.stream()
                .filter(response -> response.status() == status)
                .map(SwaggerTexts.Documented::description)
                .findFirst()
                .orElse("");
    }
}
