package dev.schematic.processor.diagnostic;

import java.util.Locale;

/** Every kind of message. A tag's text is public: users search for it and suppress warnings by it. */
public enum Tag {
    // The run
    UNKNOWN_OPTION,
    INVALID_OPTION,
    NOTHING_SELECTED,
    INTERNAL_ERROR,

    // Schematic files
    FILE_NOT_FOUND,
    CANNOT_READ,
    ENCODING,
    SYNTAX,
    LIMIT_EXCEEDED,
    REPEATED_KEY,
    SCRIPT,
    GRAPHQL_INTERFACE,
    INVALID_SCHEMATIC,
    UNKNOWN_KEY,
    UNKNOWN_TYPE,
    UNKNOWN_REFERENCE,
    INEXACT_NUMBER,

    // Java from schematic files
    NO_JAVA_TYPE,
    NO_JACKSON,

    // Java types
    INVALID_NAME,
    INVALID_SOURCE,
    INVALID_MAPPING,
    INVALID_ATTRIBUTE,
    INVALID_REFERENCE,
    INVALID_POLYMORPH,
    INVALID_IMPORT,
    INVALID_META,
    INVALID_CONSTANT,
    UNKNOWN_CONSTANT,
    UNSAFE_INTEGER,
    UNRESOLVED_TYPE,
    NOT_A_PROPERTY,
    POLYMORPH_NOT_WRITTEN,
    CUSTOM_SERIALIZER,
    CUSTOM_NAMING,
    INVALID_CONFIGURATION,
    UNREAD_CONFIGURATION,
    FOREIGN_CLASS,
    CUSTOM_TYPE_ID,
    COMPUTED_ENUM,
    UNMODELLED_ANNOTATION,
    UNKNOWN_ORDER,
    OPEN_TYPE,
    CUSTOM_DESERIALIZER,
    EXPLANATION,
    UNKNOWN_RESULT,
    UNCHECKED_CONSTRAINT,
    WIDE_ID,

    // Controllers
    ENDPOINT_LEFT_OUT,
    CONFIGURED_MAPPING,
    UNKNOWN_BINDING,
    REPLACED_BODY,

    // Linking
    NAME_CLASH,
    UNKNOWN_ATTRIBUTE,
    UNKNOWN_SUBSET,
    INVALID_SUBSET,
    NO_RESOURCE_NAME,

    // Breaking changes
    BREAKING_CHANGE,
    INVALID_OPENAPI,
    INVALID_ACCEPTED_BREAKS,
    NOT_COMPARED,
    UNUSED_ACCEPTED_BREAK,

    // Rendering and output
    GROWING_TYPE,
    CANNOT_WRITE,
    OUT_OF_DATE,
    NO_CLASS_FILES,
    KAPT,
    WARNINGS_AS_ERRORS,
    NEEDS_CLEAN_BUILD;

    /** The tag as messages show it, such as {@code name-clash}. */
    public String text() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
