package dev.schematic.processor.read.java.settings.reader;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.application.BeanDefinition;
import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.config.ApplicationConfig;
import dev.schematic.processor.read.java.config.ConfigFiles;
import dev.schematic.processor.read.java.config.ConfigValue;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.ResourceFiles;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.settings.DocumentedKeys;
import dev.schematic.processor.read.java.settings.FrameworkVersion;
import dev.schematic.processor.read.java.settings.MapperSettings;
import dev.schematic.processor.read.java.settings.PagingSettings;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the settings, once for a compilation. */
public final class SettingsReader {
    private static final int USUAL_JACKSON = 3;
    private static final String PAGEABLE = "org.springframework.data.domain.Pageable";
    private static final List<String> PREFERRED_MAPPER = List.of(
            "spring.http.converters.preferred-json-mapper",
            "spring.mvc.converters.preferred-json-mapper",
            "spring.http.codecs.preferred-json-mapper");

    private final JavaClasses classes;
    private final Application application;
    private final Options options;
    private final ClassPathVersions versions;
    private final DoubtfulSettings doubtful;
    private final FrameworkVersion spring;
    private final FrameworkVersion boot;

    /** The settings, and the doubts about them that are yet to be reported. */
    private record Reading(Settings settings, MapperDraft draft) {
        /** Equal for two readings that give the same types. */
        Object summary() {
            return List.of(
                    settings.jacksonVersion(),
                    settings.paging(),
                    settings.pagesAsDto(),
                    settings.problemDetails(),
                    settings.halByDefault(),
                    draft.summary());
        }
    }

    public SettingsReader(Application application, Options options) {
        this.classes = application.classes();
        this.application = application;
        this.options = options;
        versions = new ClassPathVersions(classes);
        doubtful = new DoubtfulSettings(classes, options);
        spring = versions.spring();
        boot = versions.boot();
    }

    /** What the files say before any bean is known, and so without {@code @PropertySource}. */
    public static ApplicationConfig initialEnvironment(
            JavaClasses classes, List<JavaClass> ownClasses, Options options) {
        return new ConfigFiles(ResourceFiles.of(classes, ownClasses), List.of(), new Diagnostics())
                .read(profilesIn(options));
    }

    private static List<String> profilesIn(Options options) {
        return options.list(Option.PROFILES).stream()
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    public Settings read(Diagnostics diagnostics) {
        if (classes.find(BeanDefinition.BEAN) == null) {
            return withoutSpring();
        }
        Reading reading = read(boot.isPresent() ? readFiles(diagnostics) : ApplicationConfig.EMPTY, diagnostics);
        doubtful.report(reading.draft(), application.bootClasses(), diagnostics);
        return reading.settings();
    }

    /** Boot's mapper, where no application says anything. */
    private Settings withoutSpring() {
        MapperDraft draft = new MapperDraft();
        draft.set(Topic.PROBLEM_MIX_IN, true);
        draft.set(Topic.TAKES_BEANS, true);
        Integer found = jacksonVersion(null);
        MapperSettings mapper =
                new MapperSettler(classes, options, requireNonNullElse(found, USUAL_JACKSON)).settle(draft, false);
        return settings(found, ApplicationConfig.EMPTY, mapper, null, false);
    }

    private ApplicationConfig readFiles(Diagnostics diagnostics) {
        ConfigFiles files = new ConfigFiles(application.resources(), application.propertySources(), diagnostics);
        ApplicationConfig config = files.read(profilesIn(options));
        Origin open = files.openProfilesThatMatter(
                config, other -> read(other, new Diagnostics()).summary());
        if (open != null && !doubtful.isSuppressed(open)) {
            diagnostics.error(
                    Tag.UNREAD_CONFIGURATION,
                    open,
                    "The active profiles are chosen at run time, and one of them changes the JSON. Name those to generate for with -Aschematic.profiles.");
        }
        return config;
    }

    private Reading read(ApplicationConfig config, Diagnostics diagnostics) {
        KeyReader keys = new KeyReader(config, diagnostics);
        MapperDraft doubts = new MapperDraft();
        Integer found = jacksonVersion(preferredMapper(keys, doubts));
        int version = requireNonNullElse(found, USUAL_JACKSON);
        String prefix = version == 2 && boot.isAtLeast(4, 0) ? "spring.jackson2" : "spring.jackson";
        BeanContainer beans = new BeanContainer(application, keys, version, prefix, call -> null);
        MapperDraft draft = new ResponseMapper(beans, spring).find();
        if (draft.isOn(Topic.FINDS_MODULES)) {
            for (JavaClass module : application.services(beans.objects().moduleClass())) {
                Cause cause = new Cause(Site.of(module).origin(), true);
                ModuleStandIn.install(SetupValues.once(beans.run().create(module)), draft, beans.run(), cause);
            }
        }
        boolean seesApplication = !application.bootClasses().isEmpty();
        MapperSettings mapper =
                new MapperSettler(classes, options, version).settle(doubtful.widen(draft), seesApplication);
        PagingReader paging = classes.find(PAGEABLE) == null ? null : new PagingReader(beans, keys, doubts);
        boolean otherLibrary = draft.doubts(Topic.OTHER_LIBRARY) || doubts.doubts(Topic.OTHER_LIBRARY);
        boolean seesJackson = seesApplication && found != null && !otherLibrary;
        Settings settings = settings(found, config, mapper, paging, seesJackson);
        draft.addDoubts(doubts);
        return new Reading(settings, draft);
    }

    private static @Nullable String preferredMapper(KeyReader keys, MapperDraft doubts) {
        for (String key : PREFERRED_MAPPER) {
            ConfigValue preferred = keys.known(key, doubts);
            if (preferred != null) {
                if (!String.valueOf(preferred.text()).toLowerCase(Locale.ROOT).startsWith("jackson")) {
                    doubts.doubt(
                            Topic.OTHER_LIBRARY, "", preferred.origin(), "Another library than Jackson is preferred");
                }
                return preferred.text();
            }
        }
        return null;
    }

    /** Null where neither the option nor the class path has one. */
    private @Nullable Integer jacksonVersion(@Nullable String preferred) {
        String given = options.text(Option.JACKSON);
        return given.isEmpty() ? versions.jackson(preferred) : Integer.valueOf(given);
    }

    /** @param paging null without Spring Data */
    private Settings settings(
            @Nullable Integer jackson,
            ApplicationConfig config,
            MapperSettings mapper,
            @Nullable PagingReader paging,
            boolean seesJackson) {
        PagingSettings parameters = paging == null ? PagingSettings.DEFAULT : paging.parameters();
        // It is the work of a module that is a bean.
        boolean pagesAsDto = paging != null && mapper.modules().takesBeans() && paging.pagesAsDto(application);
        return new Settings(
                requireNonNullElse(jackson, USUAL_JACKSON),
                jackson != null,
                spring,
                config,
                mapper,
                parameters,
                DocumentedKeys.of(config),
                pagesAsDto,
                seesJackson || !options.text(Option.JACKSON).isEmpty(),
                options.isOn(Option.NULLABLE),
                options.isOn(Option.OPTIONAL),
                Stream.of(Format.ZOD, Format.JSON_SCHEMA, Format.FAKE).anyMatch(options::has)
                        || options.needsOpenApi());
    }
}
