package dev.schematic.processor.model;

import java.util.List;

/**
 * One request that a client can make.
 *
 * @param name its name in the client, which is unique in its controller once it is linked
 * @param paths percent-encoded, with {@code {name}} for a variable and {@code /{*name}} for any number of segments.
 *     The first one whose variables all have values is used.
 * @param contentType the request's media type, or empty
 * @param accept the media type to ask for, or empty
 */
public record Endpoint(
        String name,
        String method,
        List<String> paths,
        List<Parameter> parameters,
        String contentType,
        String accept,
        Reply reply,
        Doc doc,
        Origin origin) {

    public Endpoint withName(String name) {
        return new Endpoint(name, method, paths, parameters, contentType, accept, reply, doc, origin);
    }

    public Endpoint withParameters(List<Parameter> parameters) {
        return new Endpoint(name, method, paths, parameters, contentType, accept, reply, doc, origin);
    }

    public Endpoint withReply(Reply reply) {
        return new Endpoint(name, method, paths, parameters, contentType, accept, reply, doc, origin);
    }
}
