package dev.schematic.processor.read.java.settings;

/** The switches of Jackson's that change what is written or read, by their names in whichever of its enums has them. */
public enum JacksonFeature {
    // Values
    WRITE_DATES_AS_TIMESTAMPS(true, false),
    WRITE_DURATIONS_AS_TIMESTAMPS(true, false),
    WRITE_DATES_WITH_ZONE_ID(false),
    WRITE_ENUMS_USING_TO_STRING(false, true),
    READ_ENUMS_USING_TO_STRING(false, true),
    WRITE_ENUMS_USING_INDEX(false),
    WRITE_ENUM_KEYS_USING_INDEX(false),
    WRITE_ENUMS_TO_LOWERCASE(false),
    ACCEPT_CASE_INSENSITIVE_ENUMS(false),
    WRITE_NUMBERS_AS_STRINGS(false),
    WRITE_CHAR_ARRAYS_AS_JSON_ARRAYS(false),
    WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED(false),
    WRITE_EMPTY_JSON_ARRAYS(true),
    WRITE_SELF_REFERENCES_AS_NULL(false),
    WRAP_ROOT_VALUE(false),
    UNWRAP_ROOT_VALUE(false),

    // Which members are properties, and their names
    USE_ANNOTATIONS(true),
    USE_STATIC_TYPING(false),
    REQUIRE_SETTERS_FOR_GETTERS(false),
    PROPAGATE_TRANSIENT_MARKER(false),
    USE_STD_BEAN_NAMING(false, true),
    FIX_FIELD_NAME_UPPER_CASE_PREFIX(false, true),
    ALLOW_EXPLICIT_PROPERTY_RENAMING(false),
    ALLOW_IS_GETTERS_FOR_NON_BOOLEAN(false),
    ALLOW_VOID_VALUED_PROPERTIES(false, true),
    INFER_RECORD_GETTERS_FROM_COMPONENTS_ONLY(false),
    INVERSE_READ_WRITE_ACCESS(false),
    DEFAULT_VIEW_INCLUSION(true, false),
    SORT_PROPERTIES_ALPHABETICALLY(false, true),
    SORT_CREATOR_PROPERTIES_FIRST(true),

    // Reading
    USE_GETTERS_AS_SETTERS(true, false),
    ALLOW_FINAL_FIELDS_AS_MUTATORS(true, false),
    INFER_PROPERTY_MUTATORS(true),
    INFER_CREATOR_FROM_CONSTRUCTOR_PROPERTIES(true),
    /** In Jackson 2 it stands for the module that reads parameter names. */
    DETECT_PARAMETER_NAMES(false, true),
    FAIL_ON_UNKNOWN_PROPERTIES(true, false),
    FAIL_ON_IGNORED_PROPERTIES(false),
    FAIL_ON_NULL_FOR_PRIMITIVES(false, true),
    FAIL_ON_MISSING_CREATOR_PROPERTIES(false),
    FAIL_ON_NULL_CREATOR_PROPERTIES(false);

    private final boolean inVersion2;
    private final boolean inVersion3;

    JacksonFeature(boolean inBoth) {
        this(inBoth, inBoth);
    }

    JacksonFeature(boolean inVersion2, boolean inVersion3) {
        this.inVersion2 = inVersion2;
        this.inVersion3 = inVersion3;
    }

    /** On a mapper that nobody has set up. */
    public boolean isOnInPlain(int version) {
        return version == 3 ? inVersion3 : inVersion2;
    }

    /** On the mapper that Spring Boot makes. */
    public boolean isOnInBoot(int version) {
        return switch (this) {
            case WRITE_DATES_AS_TIMESTAMPS,
                    WRITE_DURATIONS_AS_TIMESTAMPS,
                    FAIL_ON_UNKNOWN_PROPERTIES,
                    DEFAULT_VIEW_INCLUSION -> false;
            case DETECT_PARAMETER_NAMES -> true;
            default -> isOnInPlain(version);
        };
    }
}
