package dev.schematic.processor.read.java.settings.reader;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.options.Option;
import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.NamingStrategy;
import dev.schematic.processor.read.java.settings.file.ConfigKeys;
import dev.schematic.processor.read.java.settings.file.ConfigValue;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import dev.schematic.validation.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;

/** Applies the keys under {@code spring.jackson} as Boot's own customizer does. No message quotes a value. */
final class MapperProperties {
    private static final List<String> INCLUSIONS =
            List.of("ALWAYS", "NON_NULL", "NON_ABSENT", "NON_EMPTY", "NON_DEFAULT", "CUSTOM", "USE_DEFAULTS");
    private static final List<String> DETECTORS =
            List.of("DEFAULT", "USE_PROPERTIES_BASED", "USE_DELEGATING", "EXPLICIT_ONLY");
    private static final List<String> ACCESSORS =
            List.of("ALL", "FIELD", "GETTER", "IS_GETTER", "SETTER", "CREATOR", "SCALAR_CONSTRUCTOR", "NONE");
    private static final List<String> LEVELS =
            List.of("ANY", "NON_PRIVATE", "PROTECTED_AND_PUBLIC", "PUBLIC_ONLY", "NONE", "DEFAULT");
    private static final Map<String, String> SWITCHES = Map.of(
            "serialization",
            "databind.SerializationFeature",
            "deserialization",
            "databind.DeserializationFeature",
            "mapper",
            "databind.MapperFeature",
            "datatype.enum",
            "databind.cfg.EnumFeature",
            "datatype.datetime",
            "databind.cfg.DateTimeFeature");

    private final JavaClasses classes;
    private final int version;
    private final String prefix;
    private final KeyReader keys;
    private final MapperDraft draft;

    MapperProperties(JavaClasses classes, int version, String prefix, KeyReader keys, MapperDraft draft) {
        this.classes = classes;
        this.version = version;
        this.prefix = prefix + ".";
        this.keys = keys;
        this.draft = draft;
    }

    void apply() {
        if (version == 3) {
            if (Boolean.TRUE.equals(keys.flag(prefix + "use-jackson2-defaults", draft))) {
                FeatureSwitches.setAsVersion2(
                        draft, causeOf(requireNonNull(keys.config().get(prefix + "use-jackson2-defaults"))));
                FeatureSwitches.switchOff(draft, Cause.FRAMEWORK, JacksonFeature.FAIL_ON_UNKNOWN_PROPERTIES);
                switchOffTimestamps();
            }
            draft.set(
                    Topic.FINDS_MODULES,
                    !Boolean.FALSE.equals(keys.flag(prefix + "find-and-add-modules", draft)),
                    Cause.FRAMEWORK);
        } else {
            switchOffTimestamps();
        }
        choice("default-property-inclusion", INCLUSIONS, Topic.INCLUSION);
        choice("constructor-detector", DETECTORS, Topic.CONSTRUCTOR_DETECTOR);
        visibility();
        if (keys.config().below(prefix.substring(0, prefix.length() - 1)).isEmpty()) {
            return;
        }
        new TreeMap<>(SWITCHES).forEach(this::switches);
        switches(
                version == 3 ? "json.write" : "generator",
                version == 3 ? "core.json.JsonWriteFeature" : "core.JsonGenerator.Feature");
        naming();
        ConfigValue pattern = keys.config().stated(prefix + "date-format");
        if (pattern != null) {
            draft.set(Topic.DATE_PATTERN, true, causeOf(pattern));
            if (version == 3) {
                FeatureSwitches.switchOff(draft, causeOf(pattern), JacksonFeature.WRITE_DATES_AS_TIMESTAMPS);
            }
        }
    }

    private void switchOffTimestamps() {
        FeatureSwitches.switchOff(
                draft,
                Cause.FRAMEWORK,
                JacksonFeature.WRITE_DATES_AS_TIMESTAMPS,
                JacksonFeature.WRITE_DURATIONS_AS_TIMESTAMPS);
    }

    private void choice(String key, List<String> constants, Topic topic) {
        ConfigValue value = keys.config().stated(prefix + key);
        String chosen = value == null ? null : keys.choice(value, prefix + key, constants);
        if (value != null && chosen != null) {
            draft.set(topic, chosen, causeOf(value));
        } else if (value != null && value.text() == null) {
            draft.doubt(topic, "", value.origin(), KeyReader.isOpen(prefix + key));
        }
    }

    /** Boot applies them in the order of Jackson's enum, in which {@code ALL} comes last. */
    private void visibility() {
        Map<String, ConfigValue> stated = keys.config().below(prefix + "visibility");
        for (int i = ACCESSORS.size() - 1; i >= 0; i--) {
            ConfigValue value = stated.get(ConfigKeys.canonical(ACCESSORS.get(i)));
            String level = value == null ? null : keys.choice(value, prefix + "visibility", LEVELS);
            if (value != null && level != null) {
                FeatureSwitches.setVisibility(draft, ACCESSORS.get(i), level, causeOf(value));
            } else if (value != null && value.text() == null) {
                draft.doubt(value.origin(), KeyReader.isOpen(prefix + "visibility"));
            }
        }
    }

    private void switches(String group, String enumName) {
        Map<String, ConfigValue> stated = keys.config().below(prefix + group);
        JavaClass features = stated.isEmpty() ? null : classes.find(JacksonClasses.name(version, enumName));
        if (features == null) {
            return;
        }
        List<String> names = features.members(ElementKind.ENUM_CONSTANT).stream()
                .map(JavaMember::name)
                .toList();
        stated.forEach((key, value) -> {
            String name = ConfigKeys.constantFor(key, names);
            if (name == null) {
                keys.invalid(
                        value, "Jackson " + version + " has no such " + features.simpleName(), hintFor(key, names));
            } else if (value.text() == null || !value.text().isBlank()) {
                Boolean state = keys.flag(value, name);
                if (state != null || value.text() == null) {
                    FeatureSwitches.set(draft, requireNonNull(features.field(name)), state, causeOf(value));
                }
            }
        });
    }

    private String hintFor(String key, List<String> names) {
        for (Map.Entry<String, String> group : new TreeMap<>(SWITCHES).entrySet()) {
            JavaClass other = classes.find(JacksonClasses.name(version, group.getValue()));
            if (other != null
                    && other.members().stream()
                            .anyMatch(member ->
                                    ConfigKeys.canonical(member.name()).equals(key))) {
                return "Move it under " + prefix + group.getKey() + ".";
            }
        }
        return ("Correct it or remove it."
                + Suggestions.didYouMean(
                        key,
                        names.stream()
                                .map(name -> name.toLowerCase(Locale.ROOT).replace('_', '-'))
                                .toList()));
    }

    private void naming() {
        String key = prefix + "property-naming-strategy";
        ConfigValue value = keys.config().stated(key);
        String text = value == null ? null : value.text();
        if (value == null) {
            return;
        } else if (text == null) {
            draft.doubt(Topic.NAMING, "", value.origin(), KeyReader.isOpen(key));
            return;
        }
        List<String> constants = Option.NAMING.choices();
        JavaClass strategy = text.contains(".") && SourceVersion.isName(text) ? classes.findInternal(text) : null;
        NamingStrategy known = constants.contains(text)
                ? NamingStrategy.valueOf(text)
                : strategy == null ? null : NamingStrategy.of(strategy);
        if (known != null) {
            draft.set(Topic.NAMING, known, causeOf(value));
        } else if (text.contains(".")) {
            draft.doubt(Topic.NAMING, "", value.origin(), key + " names a class whose code decides the names");
        } else {
            keys.invalid(
                    value,
                    key + " is not one of Jackson's strategies",
                    "Write one of these, in capitals and with no space after it: " + String.join(", ", constants)
                            + ".");
        }
    }

    private static Cause causeOf(ConfigValue value) {
        return new Cause(value.origin(), true);
    }
}
