package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.config.ConfigKeys;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Sorts Jackson's switches into those that we follow, those that cannot change a shape, and the rest. */
final class FeatureSwitches {
    /** Of the enums that hold any switch that matters. All that only makes reading more lenient is left out of account. */
    private static final Set<String> HARMLESS = Set.of(
            "INDENT_OUTPUT",
            "FAIL_ON_EMPTY_BEANS",
            "FAIL_ON_SELF_REFERENCES",
            "WRAP_EXCEPTIONS",
            "FAIL_ON_UNWRAPPED_TYPE_IDENTIFIERS",
            "CLOSE_CLOSEABLE",
            "FLUSH_AFTER_WRITE_VALUE",
            "WRITE_DATE_KEYS_AS_TIMESTAMPS",
            "WRITE_DATES_WITH_CONTEXT_TIME_ZONE",
            "WRITE_NULL_MAP_VALUES",
            "WRITE_BIGDECIMAL_AS_PLAIN",
            "WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS",
            "ORDER_MAP_ENTRIES_BY_KEYS",
            "FAIL_ON_ORDER_MAP_BY_INCOMPARABLE_KEY",
            "EAGER_SERIALIZER_FETCH",
            "USE_EQUALITY_FOR_OBJECT_ID",
            "APPLY_JSON_INCLUDE_FOR_CONTAINERS",
            "CAN_OVERRIDE_ACCESS_MODIFIERS",
            "OVERRIDE_PUBLIC_ACCESS_MODIFIERS",
            "USE_BASE_TYPE_AS_DEFAULT_IMPL",
            "INFER_BUILDER_TYPE_BINDINGS",
            "REQUIRE_TYPE_ID_FOR_SUBTYPES",
            "SORT_CREATOR_PROPERTIES_BY_DECLARATION_ORDER",
            "ACCEPT_CASE_INSENSITIVE_PROPERTIES",
            "ACCEPT_CASE_INSENSITIVE_VALUES",
            "USE_WRAPPER_NAME_AS_PROPERTY_NAME",
            "ALLOW_COERCION_OF_SCALARS",
            "IGNORE_DUPLICATE_MODULE_REGISTRATIONS",
            "IGNORE_MERGE_FOR_UNMERGEABLE",
            "BLOCK_UNSAFE_POLYMORPHIC_BASE_TYPES",
            "APPLY_DEFAULT_VALUES",
            "REQUIRE_HANDLERS_FOR_JAVA8_OPTIONALS",
            "REQUIRE_HANDLERS_FOR_JAVA8_TIMES",
            "WRAPPERS_DEFAULT_TO_NULL");

    /** Followed where they are known, but not worth a warning: they only say which wrong requests are refused. */
    private static final Set<String> ONLY_STRICTER =
            Set.of("FAIL_ON_UNKNOWN_PROPERTIES", "FAIL_ON_IGNORED_PROPERTIES", "ACCEPT_CASE_INSENSITIVE_ENUMS");

    private static final Set<String> ENUMS_THAT_MATTER = Set.of("SerializationFeature", "MapperFeature");

    /** Jackson 2's switches that hide a kind of member, with the name of its visibility. */
    private static final Map<String, String> AUTO_DETECTION = Map.of(
            "AUTO_DETECT_CREATORS", "creatorVisibility",
            "AUTO_DETECT_FIELDS", "fieldVisibility",
            "AUTO_DETECT_GETTERS", "getterVisibility",
            "AUTO_DETECT_IS_GETTERS", "isGetterVisibility",
            "AUTO_DETECT_SETTERS", "setterVisibility");

    private FeatureSwitches() {}

    static boolean isFollowed(String name) {
        return AUTO_DETECTION.containsKey(name)
                || Arrays.stream(JacksonFeature.values())
                        .anyMatch(known -> known.name().equals(name));
    }

    static boolean isHarmless(String enumName, String name) {
        return !ENUMS_THAT_MATTER.contains(enumName) || HARMLESS.contains(name);
    }

    /** The state is null where it is not known. */
    static void set(MapperDraft draft, JavaMember feature, @Nullable Boolean state, Cause cause) {
        String name = feature.name();
        if (isFollowed(name)) {
            set(draft, name, state, cause);
        } else if (!isHarmless(feature.owner().simpleName(), name)) {
            draft.doubt(Topic.FEATURE, name, cause.origin(), "The effect of " + name + " is not known");
        }
    }

    static void set(MapperDraft draft, String followed, @Nullable Boolean state, Cause cause) {
        if (state != null && (cause.certain() || !ONLY_STRICTER.contains(followed))) {
            draft.set(Topic.FEATURE, followed, state, cause);
        } else if (!ONLY_STRICTER.contains(followed)) {
            draft.doubt(Topic.FEATURE, followed, cause.origin(), isOpen(followed));
        }
    }

    static String isOpen(String name) {
        return "Whether " + name + " is on is decided at run time";
    }

    /** Sets the switches in which a mapper that nobody has set up differs from Boot's. */
    static void setPlain(MapperDraft draft, int version, Cause cause) {
        for (JacksonFeature feature : JacksonFeature.values()) {
            if (feature.isOnInPlain(version) != feature.isOnInBoot(version)) {
                draft.set(feature, feature.isOnInPlain(version), cause);
            }
        }
    }

    /** What Jackson 3's {@code configureForJackson2} does. */
    static void setAsVersion2(MapperDraft draft, Cause cause) {
        for (JacksonFeature feature : JacksonFeature.values()) {
            boolean kept = feature == JacksonFeature.USE_STD_BEAN_NAMING
                    || feature == JacksonFeature.ALLOW_VOID_VALUED_PROPERTIES
                    || feature == JacksonFeature.DEFAULT_VIEW_INCLUSION;
            if (!kept && feature.isOnInPlain(2) != feature.isOnInPlain(3)) {
                draft.set(feature, feature.isOnInPlain(2), cause);
            }
        }
    }

    static Map<String, String> visibilityOf(MapperDraft draft) {
        Map<String, String> visibility = new TreeMap<>(draft.all(Topic.VISIBILITY, String.class));
        draft.all(Topic.FEATURE, Boolean.class).forEach((name, on) -> {
            if (!on && AUTO_DETECTION.containsKey(name)) {
                visibility.put(AUTO_DETECTION.get(name), "NONE");
            }
        });
        return Collections.unmodifiableMap(visibility);
    }

    /** The accessor is a constant of {@code PropertyAccessor}, and the level one of {@code Visibility}. */
    static void setVisibility(MapperDraft draft, String accessor, String level, Cause cause) {
        for (String member : AUTO_DETECTION.values()) {
            if (accessor.equals("ALL")
                    || ConfigKeys.canonical(accessor + "Visibility").equals(ConfigKeys.canonical(member))) {
                draft.set(Topic.VISIBILITY, member, level, cause);
            }
        }
    }
}
