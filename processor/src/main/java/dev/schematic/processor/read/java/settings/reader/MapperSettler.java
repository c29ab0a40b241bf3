package dev.schematic.processor.read.java.settings.reader;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.MapperModules;
import dev.schematic.processor.read.java.settings.MapperSettings;
import dev.schematic.processor.read.java.settings.NamingStrategy;
import dev.schematic.processor.read.java.settings.RegisteredCode;
import dev.schematic.processor.read.java.settings.TypeRegistry;
import dev.schematic.processor.read.java.settings.library.LibraryModule;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Makes the settings of the mapper from what the application says and from the options, which win. */
record MapperSettler(JavaClasses classes, Options options, int version) {
    /** Without an application class to show which modules it registers, each on the class path is taken as registered. */
    MapperSettings settle(MapperDraft draft, boolean seesApplication) {
        return new MapperSettings(
                namingOf(draft),
                inclusionOf(draft),
                featuresOf(draft),
                options.text(Option.DATES).equals("timestamps"),
                FeatureSwitches.visibilityOf(draft),
                requireNonNullElse(draft.get(Topic.CONSTRUCTOR_DETECTOR, String.class), "DEFAULT"),
                draft.get(Topic.ENUM_NAMING, NamingStrategy.class),
                draft.isOn(Topic.DATE_PATTERN),
                new TypeRegistry<>(draft.all(Topic.MIX_IN, JavaClass.class)),
                new TypeRegistry<>(draft.all(Topic.FORMAT, Annotation.class)),
                new TypeRegistry<>(draft.all(Topic.SERIALIZER, RegisteredCode.class)),
                new TypeRegistry<>(draft.all(Topic.KEY_SERIALIZER, RegisteredCode.class)),
                new TypeRegistry<>(draft.all(Topic.DESERIALIZER, RegisteredCode.class)),
                modulesOf(draft, seesApplication),
                draft.isOn(Topic.PROBLEM_MIX_IN),
                draft.isOn(Topic.TAKES_TEXT));
    }

    private NamingStrategy namingOf(MapperDraft draft) {
        NamingStrategy given = NamingStrategy.named(options.text(Option.NAMING));
        NamingStrategy stated = draft.get(Topic.NAMING, NamingStrategy.class);
        return given != null ? given : requireNonNullElse(stated, NamingStrategy.LOWER_CAMEL_CASE);
    }

    private String inclusionOf(MapperDraft draft) {
        if (options.isGiven(Option.INCLUDE)) {
            return options.text(Option.INCLUDE);
        }
        String stated = requireNonNullElse(draft.get(Topic.INCLUSION, String.class), "");
        // Without a filter, CUSTOM leaves nothing out.
        boolean counts = Option.INCLUDE.choices().contains(stated) || stated.equals(MapperSettings.ANY_INCLUSION);
        return counts ? stated : "ALWAYS";
    }

    private Map<JacksonFeature, Boolean> featuresOf(MapperDraft draft) {
        Map<JacksonFeature, Boolean> features = new EnumMap<>(JacksonFeature.class);
        for (JacksonFeature feature : JacksonFeature.values()) {
            Boolean on = draft.get(feature);
            if (feature == JacksonFeature.WRITE_DATES_AS_TIMESTAMPS && options.isGiven(Option.DATES)) {
                features.put(feature, options.text(Option.DATES).equals("timestamps"));
            } else if (on != null) {
                features.put(feature, on);
            }
        }
        return Collections.unmodifiableMap(features);
    }

    private MapperModules modulesOf(MapperDraft draft, boolean seesApplication) {
        Map<LibraryModule, MapperModules.Switches> present = new EnumMap<>(LibraryModule.class);
        for (LibraryModule module : LibraryModule.values()) {
            // Hibernate's changes classes of the user's, so it is not assumed.
            boolean found = draft.isOn(Topic.FINDS_MODULES) || (!seesApplication && module != LibraryModule.HIBERNATE);
            // Spring's builder for Jackson 2 registers Kotlin's unasked.
            found |= module == LibraryModule.KOTLIN && version == 2 && !draft.isOn(Topic.LACKS_KOTLIN);
            for (String name : found ? module.classNames() : List.<String>of()) {
                JavaClass offered = classes.find(name);
                if (offered != null && offered.isSubtypeOf(JacksonClasses.moduleName(version))) {
                    present.put(module, new MapperModules.Switches(Map.of()));
                }
            }
        }
        draft.all(Topic.MODULE, MapperModules.Switches.class)
                .forEach((name, switches) -> present.put(requireNonNull(LibraryModule.of(name)), switches));
        return new MapperModules(Collections.unmodifiableMap(present), draft.isOn(Topic.TAKES_BEANS));
    }
}
