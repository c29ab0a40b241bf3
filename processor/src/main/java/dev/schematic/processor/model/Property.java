package dev.schematic.processor.model;

/**
 * One entry of an object.
 *
 * @param name its name in JSON, which may be any text
 * @param optional whether it may be absent; whether it may be null is part of its type
 */
public record Property(String name, Type type, boolean optional, Exposure exposure, Doc doc, Origin origin) {
    /** A required, undocumented property that is always exposed. */
    public static Property of(String name, Type type, Origin origin) {
        return new Property(name, type, false, Exposure.ALWAYS, Doc.NONE, origin);
    }

    public Property withName(String name) {
        return new Property(name, type, optional, exposure, doc, origin);
    }

    public Property withType(Type type) {
        return new Property(name, type, optional, exposure, doc, origin);
    }

    public Property withOptional(boolean optional) {
        return new Property(name, type, optional, exposure, doc, origin);
    }

    public Property withExposure(Exposure exposure) {
        return new Property(name, type, optional, exposure, doc, origin);
    }

    public Property withDoc(Doc doc) {
        return new Property(name, type, optional, exposure, doc, origin);
    }
}
