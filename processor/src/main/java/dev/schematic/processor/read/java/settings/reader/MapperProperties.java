package dev.schematic.processor.read.java.settings.reader;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.options.Option;
import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.config.ConfigKeys;
import dev.schematic.processor.read.java.config.ConfigValue;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.NamingStrategy;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import dev.schematic.validation.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;

/** Applies the keys under {@code spring.jackson} as Boot's own customizer does. No message quotes a value. */
record MapperProperties(JavaClasses classes, int version, String prefix, KeyReader keys, MapperDraft draft) {
    private static final List<String> INCLUSIONS =
            List.of("ALWAYS", "NON_NULL", "NON_ABSENT", "NON_EMPTY", "NON_DEFAULT", "CUSTOM", "USE_DEFAULTS");
    private static final List<String> DETECTORS =
            List.of("DEFAULT", "USE_PROPERTIES_BASED", "USE_DELEGATING", "EXPLICIT_ONLY");
    private static final List<String> LEVELS =
            List.of("ANY", "NON_PRIVATE", "PROTECTED_AND_PUBLIC", "PUBLIC_ONLY", "NONE", "DEFAULT");

    /** Boot applies them in the order of Jackson's enum, in which {@code ALL} comes last. */
    private static final List<String> ACCESSORS =
            List.of("NONE", "SCALAR_CONSTRUCTOR", "CREATOR", "SETTER", "IS_GETTER", "GETTER", "FIELD", "ALL");

    private static final Map<String, String> SWITCHES = new TreeMap<>(Map.of(
            "serialization", "databind.SerializationFeature",
            "deserialization", "databind.DeserializationFeature",
            "mapper", "databind.MapperFeature",
            "datatype.enum", "databind.cfg.EnumFeature",
            "datatype.datetime", "databind.cfg.DateTimeFeature"));

    void apply() {
        boolean asVersion2 = version == 3 && flag(prefix + ".use-jackson2-defaults", false);
        if (asVersion2) {
            FeatureSwitches.setAsVersion2(draft, Cause.FRAMEWORK);
            draft.set(JacksonFeature.FAIL_ON_UNKNOWN_PROPERTIES, false, Cause.FRAMEWORK);
        }
        if (asVersion2 || version == 2) {
            draft.set(JacksonFeature.WRITE_DATES_AS_TIMESTAMPS, false, Cause.FRAMEWORK);
            draft.set(JacksonFeature.WRITE_DURATIONS_AS_TIMESTAMPS, false, Cause.FRAMEWORK);
        }
        if (version == 3) {
            draft.set(Topic.FINDS_MODULES, flag(prefix + ".find-and-add-modules", true));
        }
        choice(prefix + ".default-property-inclusion", INCLUSIONS, Topic.INCLUSION);
        choice(prefix + ".constructor-detector", DETECTORS, Topic.CONSTRUCTOR_DETECTOR);
        visibility(prefix + ".visibility");
        SWITCHES.forEach(this::switches);
        if (version == 3) {
            switches("json.write", "core.json.JsonWriteFeature");
        } else {
            switches("generator", "core.JsonGenerator.Feature");
        }
        naming(prefix + ".property-naming-strategy");
        if (keys.config().stated(prefix + ".date-format") != null) {
            draft.set(Topic.DATE_PATTERN, true);
            if (version == 3) {
                draft.set(JacksonFeature.WRITE_DATES_AS_TIMESTAMPS, false, Cause.FRAMEWORK);
            }
        }
    }

    private boolean flag(String key, boolean byDefault) {
        return requireNonNullElse(keys.flag(keys.known(key, draft), key), byDefault);
    }

    private void choice(String key, List<String> constants, Topic topic) {
        ConfigValue value = keys.config().stated(key);
        String chosen = value == null ? null : keys.choice(value, key, constants);
        if (chosen != null) {
            draft.set(topic, chosen);
        } else if (value != null && value.text() == null) {
            draft.doubt(topic, "", value.origin(), KeyReader.isOpen(key));
        }
    }

    private void visibility(String key) {
        for (String accessor : ACCESSORS) {
            ConfigValue value = keys.config().get(key + "." + accessor);
            String level = value == null ? null : keys.choice(value, key, LEVELS);
            if (level != null) {
                FeatureSwitches.setVisibility(draft, accessor, level, Cause.FRAMEWORK);
            } else if (value != null && value.text() == null) {
                draft.doubt(value.origin(), KeyReader.isOpen(key));
            }
        }
    }

    private void switches(String group, String enumName) {
        Map<String, ConfigValue> stated = keys.config().below(prefix + "." + group);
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
                String cause = "Jackson " + version + " has no such " + features.simpleName();
                keys.invalid(value, cause, hintFor(key, names));
            } else if (value.text() == null || (!value.text().isBlank() && keys.flag(value, name) != null)) {
                Cause cause = new Cause(value.origin(), true);
                FeatureSwitches.set(draft, requireNonNull(features.field(name)), value.flag(), cause);
            }
        });
    }

    private String hintFor(String key, List<String> names) {
        Predicate<JavaMember> isMeant =
                member -> ConfigKeys.canonical(member.name()).equals(key);
        for (Map.Entry<String, String> group : SWITCHES.entrySet()) {
            JavaClass other = classes.find(JacksonClasses.name(version, group.getValue()));
            if (other != null && other.members().stream().anyMatch(isMeant)) {
                return "Move it under " + prefix + "." + group.getKey() + ".";
            }
        }
        List<String> spellings = names.stream()
                .map(name -> name.toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return "Correct it or remove it." + Suggestions.didYouMean(key, spellings);
    }

    private void naming(String key) {
        ConfigValue value = keys.config().stated(key);
        if (value == null) {
            return;
        }
        String text = value.text();
        if (text == null) {
            draft.doubt(Topic.NAMING, "", value.origin(), KeyReader.isOpen(key));
            return;
        }
        JavaClass strategy = text.contains(".") && SourceVersion.isName(text) ? classes.findInternal(text) : null;
        NamingStrategy known = strategy == null ? NamingStrategy.named(text) : NamingStrategy.of(strategy);
        if (known != null) {
            draft.set(Topic.NAMING, known);
        } else if (text.contains(".")) {
            draft.doubt(Topic.NAMING, "", value.origin(), key + " names a class whose code decides the names");
        } else {
            String constants = String.join(", ", Option.NAMING.choices());
            String fix = "Write one of these, in capitals and with no space after it: " + constants + ".";
            keys.invalid(value, key + " is not one of Jackson's strategies", fix);
        }
    }
}
