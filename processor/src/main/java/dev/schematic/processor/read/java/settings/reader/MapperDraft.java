package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.Setting;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What has been said of a mapper or a module so far, with the line that said it. */
final class MapperDraft {
    /** The options that stand for a mapper of which nothing is known. */
    static final List<Option> ALL_OPTIONS = List.of(Option.NAMING, Option.INCLUDE, Option.DATES);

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

    private record Key(Topic topic, String name) {
        // Written out because an enum's own hash differs from run to run.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && topic == key.topic && name.equals(key.name);
        }

        @Override
        public int hashCode() {
            return 31 * topic.name().hashCode() + name.hashCode();
        }
    }

    private record Stated(Object value, Origin origin) {}

    /**
     * Something that may change the JSON, and that cannot be followed.
     *
     * @param what a clause that says so
     * @param settledBy the options that make it moot, if all are given
     */
    record Doubt(Topic topic, String name, Origin origin, String what, List<Option> settledBy) {}

    private final Map<Key, Stated> values = new LinkedHashMap<>();
    private final Map<Key, Doubt> doubts = new LinkedHashMap<>();

    void set(Topic topic, Object value, Cause cause) {
        set(topic, "", value, cause);
    }

    void set(Topic topic, String name, Object value, Cause cause) {
        Key key = new Key(topic, name);
        Stated before = values.get(key);
        if (cause.certain()) {
            values.put(key, new Stated(value, cause.origin()));
            doubts.remove(key);
        } else if (before == null || !before.value().equals(value)) {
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

    void doubt(Origin origin, String what) {
        doubt(origin, what, List.of());
    }

    void doubt(Origin origin, String what, List<Option> settledBy) {
        doubts.put(new Key(Topic.OTHER, what + doubts.size()), new Doubt(Topic.OTHER, "", origin, what, settledBy));
    }

    void remove(Topic topic, String name) {
        values.remove(new Key(topic, name));
        doubts.remove(new Key(topic, name));
    }

    /** Takes on all that the other says. Where that is not certain to happen, the cause gets the blame. */
    void addAll(MapperDraft other, Cause cause) {
        other.values.forEach((key, stated) -> set(
                key.topic(), key.name(), stated.value(), cause.certain() ? new Cause(stated.origin(), true) : cause));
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

    <T> @Nullable Setting<T> get(Topic topic, String name, Class<T> kind) {
        Stated stated = values.get(new Key(topic, name));
        if (stated == null) {
            return null;
        }
        Setting.Source source = stated.origin() instanceof Origin.InFile ? Setting.Source.FILE : Setting.Source.CODE;
        return new Setting<>(kind.cast(stated.value()), source, stated.origin());
    }

    <T> T valueOf(Topic topic, Class<T> kind, T fallback) {
        Setting<T> setting = get(topic, "", kind);
        return setting == null ? fallback : setting.value();
    }

    <T> Map<String, T> all(Topic topic, Class<T> kind) {
        Map<String, T> found = new TreeMap<>();
        values.forEach((key, stated) -> {
            if (key.topic() == topic) {
                found.put(key.name(), kind.cast(stated.value()));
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
        Map<Key, Object> summary = new HashMap<>();
        values.forEach((key, stated) -> summary.put(key, stated.value()));
        doubts.forEach((key, doubt) -> summary.put(key, doubt.what()));
        return summary;
    }
}
