package dev.schematic.processor.model;

import java.util.List;

/**
 * One value in a request.
 *
 * @param key what the caller calls it, which is unique in its endpoint once it is linked
 * @param name what the request calls it
 * @param payload the value; or one item of it, where the style has several
 * @param fields the parts of an object, where the style has them
 */
public record Parameter(
        String key,
        String name,
        Place place,
        Style style,
        Payload payload,
        List<Parameter> fields,
        boolean optional,
        Doc doc) {

    /** Where in the request it goes. Where two want the same key, the one that comes first here has it. */
    public enum Place {
        BODY,
        PATH,
        QUERY,
        /** A field or part of a form in the body. */
        FORM,
        HEADER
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
        return new Parameter(name, name, place, style, payload, List.of(), false, Doc.NONE);
    }

    public Parameter withKey(String key) {
        return new Parameter(key, name, place, style, payload, fields, optional, doc);
    }

    public Parameter withPlace(Place place) {
        return new Parameter(key, name, place, style, payload, fields, optional, doc);
    }

    public Parameter withPayload(Payload payload) {
        return new Parameter(key, name, place, style, payload, fields, optional, doc);
    }

    public Parameter withFields(List<Parameter> fields) {
        return new Parameter(key, name, place, style, payload, fields, optional, doc);
    }

    public Parameter withOptional(boolean optional) {
        return new Parameter(key, name, place, style, payload, fields, optional, doc);
    }

    public Parameter withDoc(Doc doc) {
        return new Parameter(key, name, place, style, payload, fields, optional, doc);
    }
}
