package dev.schematic.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One value in a request.
 *
 * @param key what the caller calls it, which is unique in its endpoint once it is linked
 * @param name what the request calls it
 * @param payload the value; or one item of it, where the style has several
 * @param object null unless the style is that of an object, or of a list of them
 * @param namesOverload whether it may be part of its endpoint's name, which it then is if it is required
 * @param constraints those that the server checks, all in the default group. Their paths start at the whole value, so
 *     one about the payload of a list has an item's step.
 */
public record Parameter(
        String key,
        String name,
        Place place,
        Style style,
        Payload payload,
        @Nullable QueryObject object,
        boolean optional,
        boolean namesOverload,
        List<Constraint> constraints,
        Hints hints,
        Doc doc) {

    /**
     * What a request does not need to know.
     *
     * @param javaName what a validator calls it; empty where that is not known
     * @param defaultValue the text that the server takes in its absence; or empty
     * @param example as text; or empty
     * @param hidden whether it is to be left out of the API's documentation
     */
    public record Hints(String javaName, String defaultValue, String example, boolean hidden) {
        public static final Hints NONE = new Hints("", "", "", false);
    }

    /** Where in the request it goes. Where two want the same key, the one that comes first here has it. */
    public enum Place {
        BODY,
        PATH,
        QUERY,
        /** A field or part of a form in the body. */
        FORM,
        HEADER,
        /** Only among the {@link Operation#cookies()}. */
        COOKIE
    }

    /** How it is written. */
    public enum Style {
        /** Text or a file. */
        VALUE,
        /** Text that the endpoint demands and the caller has no say in. Its type is a literal. */
        FIXED,
        /** Values that the server splits at commas if they come as one. */
        LIST,
        /** One value or several, each under the same name and taken whole. */
        REPEATED,
        /** A map, each of whose keys is a name in the request. */
        ENTRIES,
        /** The same, with any number of values for each name. */
        REPEATED_ENTRIES,
        /** A map, as {@code name[key]}. */
        MAP,
        /** A list of values, as {@code name[0]}. */
        INDEXED,
        /** An object, as {@code name.field}. */
        OBJECT,
        /** A list of objects, as {@code name[0].field}. */
        OBJECTS,
        /** A document with a media type of its own. */
        JSON,
        TEXT
    }

    /** A required, undocumented parameter. */
    public static Parameter of(String name, Place place, Style style, Payload payload) {
        return new Parameter(name, name, place, style, payload, null, false, true, List.of(), Hints.NONE, Doc.NONE);
    }

    public Type type() {
        return payload.type();
    }

    public Parameter withKey(String key) {
        return new Parameter(
                key, name, place, style, payload, object, optional, namesOverload, constraints, hints, doc);
    }

    public Parameter withPlace(Place place) {
        return new Parameter(
                key, name, place, style, payload, object, optional, namesOverload, constraints, hints, doc);
    }

    public Parameter withPayload(Payload payload) {
        return new Parameter(
                key, name, place, style, payload, object, optional, namesOverload, constraints, hints, doc);
    }

    public Parameter withObject(QueryObject object) {
        return new Parameter(
                key, name, place, style, payload, object, optional, namesOverload, constraints, hints, doc);
    }

    public Parameter withOptional(boolean optional) {
        return new Parameter(
                key, name, place, style, payload, object, optional, namesOverload, constraints, hints, doc);
    }

    public Parameter withNamesOverload(boolean namesOverload) {
        return new Parameter(
                key, name, place, style, payload, object, optional, namesOverload, constraints, hints, doc);
    }

    public Parameter withConstraints(List<Constraint> constraints) {
        return new Parameter(
                key, name, place, style, payload, object, optional, namesOverload, constraints, hints, doc);
    }

    public Parameter withHints(Hints hints) {
        return new Parameter(
                key, name, place, style, payload, object, optional, namesOverload, constraints, hints, doc);
    }

    public Parameter withDoc(Doc doc) {
        return new Parameter(
                key, name, place, style, payload, object, optional, namesOverload, constraints, hints, doc);
    }
}
