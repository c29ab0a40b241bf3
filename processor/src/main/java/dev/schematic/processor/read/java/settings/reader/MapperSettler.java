package dev.schematic.processor.read.java.settings.reader;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.MapperModules;
import dev.schematic.processor.read.java.settings.MapperSettings;
import dev.schematic.processor.read.java.settings.NamingStrategy;
import dev.schematic.processor.read.java.settings.RegisteredCode;
import dev.schematic.processor.read.java.settings.Setting;
import dev.schematic.processor.read.java.settings.TypeRegistry;
import dev.schematic.processor.read.java.settings.library.LibraryModule;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Makes the settings of the mapper from what the application says and from the options, which win. */
record MapperSettler(JavaClasses classes, Options options, int version) {
    /** Boot's mapper, where no application says anything. */
    MapperDraft bootsDefaults() {
        MapperDraft draft = new MapperDraft();
        draft.set(Topic.PROBLEM_MIX_IN, true, Cause.FRAMEWORK);
        draft.set(Topic.TAKES_BEANS, true, Cause.FRAMEWORK);
        return draft;
    }

    /** Without an application class to show which modules it registers, each on the class path is taken as registered. */
    MapperSettings settle(MapperDraft draft, boolean seesApplication) {
        Map<JacksonFeature, Setting<Boolean>> features = FeatureSwitches.stated(draft);
        if (options.isGiven(Option.DATES)) {
            features.put(
                    JacksonFeature.WRITE_DATES_AS_TIMESTAMPS,
                    Setting.of(options.text(Option.DATES).equals("timestamps"), Setting.Source.OPTION));
        }
        Setting<NamingStrategy> naming =
                options.isGiven(Option.NAMING) && !options.text(Option.NAMING).isEmpty()
                        ? Setting.of(NamingStrategy.valueOf(options.text(Option.NAMING)), Setting.Source.OPTION)
                        : draft.get(Topic.NAMING, "", NamingStrategy.class);
        Setting<String> inclusion = options.isGiven(Option.INCLUDE)
                ? Setting.of(options.text(Option.INCLUDE), Setting.Source.OPTION)
                : draft.get(Topic.INCLUSION, "", String.class);
        Setting<NamingStrategy> enumNaming = draft.get(Topic.ENUM_NAMING, "", NamingStrategy.class);
        return new MapperSettings(
                naming != null ? naming : Setting.of(NamingStrategy.LOWER_CAMEL_CASE, Setting.Source.DEFAULT),
                // Without a filter, CUSTOM leaves nothing out.
                inclusion != null
                                && (Option.INCLUDE.choices().contains(inclusion.value())
                                        || inclusion.value().equals(MapperSettings.ANY_INCLUSION))
                        ? inclusion
                        : Setting.of("ALWAYS", Setting.Source.DEFAULT),
                Collections.unmodifiableMap(features),
                FeatureSwitches.visibilityOf(draft),
                draft.valueOf(Topic.CONSTRUCTOR_DETECTOR, String.class, "DEFAULT"),
                enumNaming == null ? null : enumNaming.value(),
                draft.valueOf(Topic.DATE_PATTERN, Boolean.class, false),
                new TypeRegistry<>(draft.all(Topic.MIX_IN, JavaClass.class)),
                new TypeRegistry<>(draft.all(Topic.FORMAT, Annotation.class)),
                new TypeRegistry<>(draft.all(Topic.SERIALIZER, RegisteredCode.class)),
                new TypeRegistry<>(draft.all(Topic.KEY_SERIALIZER, RegisteredCode.class)),
                new TypeRegistry<>(draft.all(Topic.DESERIALIZER, RegisteredCode.class)),
                modulesOf(draft, seesApplication),
                draft.valueOf(Topic.PROBLEM_MIX_IN, Boolean.class, false),
                draft.valueOf(Topic.TAKES_TEXT, Boolean.class, false));
    }

    private MapperModules modulesOf(MapperDraft draft, boolean seesApplication) {
        Map<LibraryModule, MapperModules.Switches> present = new EnumMap<>(LibraryModule.class);
        boolean findsAll = draft.valueOf(Topic.FINDS_MODULES, Boolean.class, false);
        for (LibraryModule module : LibraryModule.values()) {
            // Hibernate's changes classes of the user's, so it is not assumed.
            boolean found = findsAll || (!seesApplication && module != LibraryModule.HIBERNATE);
            // Spring's builder for Jackson 2 registers Kotlin's unasked.
            found |= module == LibraryModule.KOTLIN
                    && version == 2
                    && !draft.valueOf(Topic.LACKS_KOTLIN, Boolean.class, false);
            for (String name : found ? module.classNames() : List.<String>of()) {
                JavaClass offered = classes.find(name);
                if (offered != null
                        && offered.isSubtypeOf(JacksonClasses.name(
                                version, version == 3 ? "databind.JacksonModule" : "databind.Module"))) {
                    present.put(module, new MapperModules.Switches(Map.of()));
                }
            }
        }
        draft.all(Topic.MODULE, MapperModules.Switches.class)
                .forEach((name, switches) -> present.put(requireNonNull(LibraryModule.of(name)), switches));
        return new MapperModules(
                Collections.unmodifiableMap(present), draft.valueOf(Topic.TAKES_BEANS, Boolean.class, false));
    }
}
