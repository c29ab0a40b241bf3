package dev.schematic.processor.read.java.spring.handler;

import dev.schematic.processor.model.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The requests that reach a handler: its own mapping, combined with its controller's.
 *
 * @param methods empty where any will do
 * @param params conditions such as {@code name=value}, as are the {@code headers}
 * @param version the API version as it is written; empty for none
 * @param filledVariables the path variables that had their value put into the paths
 */
public record Route(
        List<String> methods,
        List<String> paths,
        List<String> params,
        List<String> headers,
        MediaTypes consumes,
        MediaTypes produces,
        String version,
        Set<String> filledVariables) {
    private static final List<String> METHODS_WITH_BODY = List.of("POST", "PUT", "PATCH", "DELETE", "OPTIONS");
    private static final List<String> METHODS = List.of("GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS");
    private static final Pattern VARIABLE = Pattern.compile("\\{(\\w+)(?::(.*))?}|^\\*$");

    /** The plainest of its methods that can carry the request. */
    public String method(boolean withBody) {
        for (String method : withBody ? METHODS_WITH_BODY : METHODS) {
            if (methods.isEmpty() || methods.contains(method)) {
                return method;
            }
        }
        throw new UnsupportedEndpointException("fetch cannot send " + (withBody ? "a body with " : "")
                + String.join(" or ", methods) + ". Map it to POST.");
    }

    public boolean alwaysHas(String variable) {
        return paths.stream().allMatch(path -> PathTemplate.parse(path).has(variable));
    }

    public boolean allowsBody() {
        return methods.isEmpty() || !Collections.disjoint(methods, METHODS_WITH_BODY);
    }

    /** Whether one request can be meant for both, given that they have the same path. */
    public boolean overlaps(Route other) {
        return methods.isEmpty() || other.methods.isEmpty() || !Collections.disjoint(methods, other.methods);
    }

    public Route withParam(String condition) {
        List<String> all = Lists.concat(params, List.of(condition));
        return new Route(methods, paths, all, headers, consumes, produces, version, filledVariables);
    }

    public Route withHeader(String condition) {
        List<String> all = Lists.concat(headers, List.of(condition));
        return new Route(methods, paths, params, all, consumes, produces, version, filledVariables);
    }

    /** Gives its value to the variable or the wildcard in one segment of each path. */
    public Route withSegment(int index, String value) {
        List<String> filled = new ArrayList<>();
        Set<String> variables = new HashSet<>();
        for (String path : paths) {
            String[] segments = path.split("/", -1);
            Matcher variable = VARIABLE.matcher(index + 1 < segments.length ? segments[index + 1] : "");
            if (variable.find()) {
                String pattern = variable.group(2);
                boolean needsLetter = pattern != null && pattern.startsWith("v") && !value.startsWith("v");
                Stream.ofNullable(variable.group(1)).forEach(variables::add);
                segments[index + 1] =
                        variable.replaceFirst(Matcher.quoteReplacement(needsLetter ? "v" + value : value));
            }
            filled.add(String.join("/", segments));
        }
        return new Route(methods, filled, params, headers, consumes, produces, version, variables);
    }

    public static String join(String prefix, String path) {
        if (path.isEmpty()) {
            return rooted(prefix);
        }
        // The method's path takes the place of a wildcard that ends the controller's.
        String parent = rooted(prefix.endsWith("/*") ? prefix.substring(0, prefix.length() - 1) : prefix);
        return (parent.endsWith("/") ? parent.substring(0, parent.length() - 1) : parent) + rooted(path);
    }

    private static String rooted(String path) {
        if (path.contains("://")) {
            throw new UnsupportedEndpointException(
                    "\"" + path + "\" is not a path on the client's baseUrl. Leave out the scheme and the host.");
        }
        return path.startsWith("/") ? path : "/" + path;
    }
}
