package dev.schematic.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One request that a client can make.
 *
 * @param name its name in the client, which is unique in its controller once it is linked
 * @param paths percent-encoded, with {@code {name}} for a variable and {@code /{*name}} for any number of segments.
 *     The first one whose variables all have values is used.
 * @param contentType the request's media type, or empty
 * @param accept the media type to ask for, or empty
 * @param successes in the order of their statuses; empty where the handler only ever refuses or redirects
 * @param failures in the order of their statuses, each of which occurs once
 * @param paging null unless it takes the number of a page and answers with that page
 */
public record Endpoint(
        String name,
        String method,
        List<String> paths,
        List<Parameter> parameters,
        String contentType,
        String accept,
        ResponseBody responseBody,
        List<Success> successes,
        List<Failure> failures,
        @Nullable Paging paging,
        HandlerMethod handler,
        Operation operation,
        Doc doc,
        Origin origin) {

    /** Such as {@code GET /books/{id}}. */
    public String route() {
        return method + " " + paths.get(0);
    }

    public Endpoint withName(String name) {
        return with(name, parameters, responseBody, failures);
    }

    public Endpoint withParameters(List<Parameter> parameters) {
        return with(name, parameters, responseBody, failures);
    }

    /** With what the rules make of all that it receives, and of all that it sends. */
    public Endpoint withPayloads(UnaryOperator<Payload> inRequests, UnaryOperator<Payload> inResponses) {
        List<Parameter> received = parameters.stream()
                .map(each -> each.withPayload(inRequests.apply(each.payload())))
                .toList();
        List<Failure> refusals = failures.stream()
                .map(each -> each.withBody(each.body().map(inResponses)))
                .toList();
        return with(name, received, responseBody.map(inResponses), refusals);
    }

    /** Its result, and then the body of each failure. */
    public List<Payload> responses() {
        List<Payload> all = new ArrayList<>(List.of(responseBody.payload()));
        failures.forEach(failure -> all.add(failure.body().payload()));
        return all;
    }

    private Endpoint with(String name, List<Parameter> parameters, ResponseBody responseBody, List<Failure> failures) {
        return new Endpoint(
                name,
                method,
                paths,
                parameters,
                contentType,
                accept,
                responseBody,
                successes,
                failures,
                paging,
                handler,
                operation,
                doc,
                origin);
    }
}
