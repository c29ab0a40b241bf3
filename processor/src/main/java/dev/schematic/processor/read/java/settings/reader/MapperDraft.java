package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What has been said of a mapper or a module so far, and what about it is in doubt. */
final class MapperDraft {
    enum Topic {
        NAMING,
        ENUM_NAMING,
        INCLUSION,
        FEATURE,
        VISIBILITY,
        CONSTRUCTOR_DETECTOR,
        DATE_PATTERN,
        MIX_IN,
        FORMAT,
        SERIALIZER,
        KEY_SERIALIZER,
        DESERIALIZER,
        MODULE,
        FINDS_MODULES,
        LACKS_KOTLIN,
        TAKES_BEANS,
        TAKES_TEXT,
        PROBLEM_MIX_IN,
        OTHER_LIBRARY,
        OTHER_JACKSON,
        PAGING,
        OTHER
    }

    private record Key(Topic topic, String name) {}

    /**
     * Something that may change the JSON, and that cannot be followed.
     *
     * @param what a clause that says so
     * @param settledBy the options that make it moot, if all are given
     */
    record Doubt(Topic topic, String name, Origin origin, String what, List<Option> settledBy) {}

    private final Map<Key, Object> values = new LinkedHashMap<>();
    private final Map<Key, Doubt> doubts = new LinkedHashMap<>();

    /** For what is certain. */
    void set(Topic topic, Object value) {
        set(topic, "", value, Cause.FRAMEWORK);
    }

    void set(Topic topic, Object value, Cause cause) {
        set(topic, "", value, cause);
    }

    void set(JacksonFeature feature, boolean on, Cause cause) {
        set(Topic.FEATURE, feature.name(), on, cause);
    }

    void set(Topic topic, String name, Object value, Cause cause) {
        Key key = new Key(topic, name);
        if (cause.certain()) {
            values.put(key, value);
            doubts.remove(key);
        } else if (!value.equals(values.get(key))) {
            doubt(topic, name, cause.origin(), "A condition that is decided at run time says whether this applies");
        }
    }

    /** A later setting of the same thing lifts it. */
    void doubt(Topic topic, String name, Origin origin, String what) {
        List<Option> settledBy = switch (topic) {
            case NAMING -> List.of(Option.NAMING);
            case OTHER_JACKSON -> List.of(Option.JACKSON);
            case INCLUSION -> List.of(Option.INCLUDE);
            case FEATURE ->
                name.equals(JacksonFeature.WRITE_DATES_AS_TIMESTAMPS.name()) ? List.of(Option.DATES) : List.of();
            default -> List.of();
        };
        doubts.put(new Key(topic, name), new Doubt(topic, name, origin, what, settledBy));
    }

    void doubt(Invocation call, String what) {
        doubt(call.cause().origin(), what);
    }

    void doubt(Origin origin, String what, Option... settledBy) {
        doubts.put(
                new Key(Topic.OTHER, what + doubts.size()),
                new Doubt(Topic.OTHER, "", origin, what, List.of(settledBy)));
    }

    /** Nothing is known of the mapper, and the options can stand for it. */
    void doubtAll(Origin origin, String what) {
        doubt(origin, what, Option.NAMING, Option.INCLUDE, Option.DATES);
    }

    void remove(Topic topic, String name) {
        values.remove(new Key(topic, name));
        doubts.remove(new Key(topic, name));
    }

    /** Takes on all that the other says. Where that is not certain to happen, the cause gets the blame. */
    void addAll(MapperDraft other, Cause cause) {
        other.values.forEach((key, value) -> set(key.topic(), key.name(), value, cause));
        addDoubts(other);
    }

    void addDoubts(MapperDraft other) {
        other.doubts.forEach((key, doubt) -> doubts.put(
                key.topic() == Topic.OTHER ? new Key(Topic.OTHER, doubt.what() + doubts.size()) : key, doubt));
    }

    MapperDraft copy() {
        MapperDraft copy = new MapperDraft();
        copy.addAll(this, Cause.FRAMEWORK);
        return copy;
    }

    <T> @Nullable T get(Topic topic, Class<T> kind) {
        return kind.cast(values.get(new Key(topic, "")));
    }

    /** Null where nothing is said of it. */
    @Nullable
    Boolean get(JacksonFeature feature) {
        return (Boolean) values.get(new Key(Topic.FEATURE, feature.name()));
    }

    boolean isOn(Topic topic) {
        return Boolean.TRUE.equals(get(topic, Boolean.class));
    }

    <T> Map<String, T> all(Topic topic, Class<T> kind) {
        Map<String, T> found = new TreeMap<>();
        values.forEach((key, value) -> {
            if (key.topic() == topic) {
                found.put(key.name(), kind.cast(value));
            }
        });
        return Collections.unmodifiableMap(found);
    }

    boolean doubts(Topic topic) {
        return doubts.containsKey(new Key(topic, ""));
    }

    Collection<Doubt> doubts() {
        return doubts.values();
    }

    /** What it says, without the places, to be compared with another's. */
    Object summary() {
        Map<Key, Object> summary = new HashMap<>(values);
        doubts.forEach((key, doubt) -> summary.put(key, doubt.what()));
        return summary;
    }
}
