package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.settings.MapperSettings;
import dev.schematic.processor.read.java.settings.RegisteredCode;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Widens what a setting that cannot be followed may affect. Where that is everything, it is an error. */
record DoubtfulSettings(JavaClasses classes, Options options) {
    private static final List<String> TIMES = List.of(
            "java.util.Date",
            "java.util.Calendar",
            "java.time.temporal.TemporalAccessor",
            "java.time.temporal.TemporalAmount",
            "org.joda.time.ReadableInstant",
            "org.joda.time.ReadablePartial");
    private static final List<String> NUMBERS =
            List.of("java.lang.Number", "byte", "short", "int", "long", "float", "double");

    /** The draft with the widest settings in place of the doubtful ones. */
    MapperDraft widen(MapperDraft draft) {
        MapperDraft widened = draft.copy();
        for (MapperDraft.Doubt doubt : open(draft)) {
            if (doubt.topic() == Topic.INCLUSION) {
                widened.set(Topic.INCLUSION, MapperSettings.ANY_INCLUSION);
            } else if (isAboutReading(doubt)) {
                widened.set(Topic.FEATURE, doubt.name(), doubt.name().startsWith("FAIL_"), Cause.FRAMEWORK);
            }
            Topic registry = doubt.topic() == Topic.DESERIALIZER || doubt.topic() == Topic.KEY_SERIALIZER
                    ? doubt.topic()
                    : Topic.SERIALIZER;
            RegisteredCode unknown = RegisteredCode.doubtful(doubt.origin());
            typesOf(doubt).forEach(type -> widened.set(registry, type, unknown, Cause.FRAMEWORK));
        }
        return widened;
    }

    /** A doubt about another module's class goes on the application class. */
    void report(MapperDraft draft, List<JavaClass> applications, Diagnostics diagnostics) {
        for (MapperDraft.Doubt doubt : classes.hasCode() ? open(draft) : List.<MapperDraft.Doubt>of()) {
            String stated = doubt.settledBy().stream()
                    .filter(option -> !options.isGiven(option))
                    .map(option -> "-Aschematic." + option.key())
                    .collect(Collectors.joining(", "));
            String fix = stated.isEmpty()
                    ? "State its effect with @SchematicSource(mappings = ...) or @Attribute, and then add -Aschematic.suppress=unread-configuration."
                    : "Settle it with " + stated + ".";
            JavaClass foreign = classes.foreignClassAt(doubt.origin());
            Origin origin = foreign == null || applications.isEmpty()
                    ? doubt.origin()
                    : Site.of(applications.get(0)).origin();
            String cause =
                    (foreign == null ? "" : doubt.origin().describe() + " is in another module. ") + doubt.what();
            String effect = effectOf(doubt);
            if (effect != null) {
                diagnostics.warning(Tag.UNREAD_CONFIGURATION, origin, cause + ", so " + effect + ". " + fix);
            } else if (!isSuppressed(origin)) {
                diagnostics.error(Tag.UNREAD_CONFIGURATION, origin, cause + ", so any type might be wrong. " + fix);
            }
        }
    }

    /** Those that the user has not answered. */
    private List<MapperDraft.Doubt> open(MapperDraft draft) {
        return draft.doubts().stream()
                .filter(doubt -> doubt.settledBy().isEmpty()
                        ? !isSuppressed(doubt.origin())
                        : !doubt.settledBy().stream().allMatch(options::isGiven))
                .toList();
    }

    boolean isSuppressed(Origin origin) {
        String tag = Tag.UNREAD_CONFIGURATION.text();
        return options.list(Option.SUPPRESS).contains(tag) || classes.isSuppressed(tag, origin);
    }

    /** Null where it may affect everything. */
    private static @Nullable String effectOf(MapperDraft.Doubt doubt) {
        List<String> types = typesOf(doubt);
        if (doubt.topic() == Topic.INCLUSION) {
            return "every property is optional";
        } else if (doubt.topic() == Topic.PAGING) {
            return "the client's paging parameters may be wrong";
        } else if (isAboutReading(doubt)) {
            return "requests are typed for the stricter setting";
        } else if (types.size() > 1) {
            return (types.equals(TIMES) ? "dates and times" : "numbers") + " are unknown";
        }
        return types.isEmpty() ? null : "the type of " + types.get(0).replaceFirst(".*\\.", "") + " is unknown";
    }

    private static boolean isAboutReading(MapperDraft.Doubt doubt) {
        return doubt.topic() == Topic.FEATURE
                && FeatureSwitches.isFollowed(doubt.name())
                && doubt.name().matches("(FAIL_ON|ACCEPT)_.*");
    }

    /** The types whose JSON it may change; none where it is not about particular ones. */
    private static List<String> typesOf(MapperDraft.Doubt doubt) {
        return switch (doubt.topic()) {
            case SERIALIZER, KEY_SERIALIZER, DESERIALIZER, MIX_IN, FORMAT ->
                doubt.name().isEmpty() ? List.of() : List.of(doubt.name());
            case ENUM_NAMING -> List.of("java.lang.Enum");
            case DATE_PATTERN -> TIMES;
            case FEATURE -> isAboutReading(doubt) ? List.of() : typesUnder(doubt.name());
            default -> List.of();
        };
    }

    private static List<String> typesUnder(String feature) {
        if (feature.contains("ENUM")) {
            return List.of("java.lang.Enum");
        } else if (feature.matches(".*(DATE|DURATION|MONTH).*")) {
            return TIMES;
        }
        return feature.contains("NUMBERS") ? NUMBERS : List.of();
    }
}
