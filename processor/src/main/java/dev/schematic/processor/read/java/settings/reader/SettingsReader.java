package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.application.BeanDefinition;
import dev.schematic.processor.read.java.application.Environment;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.ResourceFiles;
import dev.schematic.processor.read.java.settings.DocumentedKeys;
import dev.schematic.processor.read.java.settings.FrameworkVersion;
import dev.schematic.processor.read.java.settings.MapperSettings;
import dev.schematic.processor.read.java.settings.PagingSettings;
import dev.schematic.processor.read.java.settings.Setting;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.settings.file.ApplicationConfig;
import dev.schematic.processor.read.java.settings.file.ConfigFiles;
import dev.schematic.processor.read.java.settings.file.ConfigValue;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the settings, once for a compilation. */
public final class SettingsReader {
    private static final List<String> PREFERRED_MAPPER = List.of(
            "spring.http.converters.preferred-json-mapper",
            "spring.mvc.converters.preferred-json-mapper",
            "spring.http.codecs.preferred-json-mapper");

    private final JavaClasses classes;
    private final Options options;
    private final ClassPathVersions versions;
    private final FrameworkVersion spring;
    private final FrameworkVersion boot;

    /** The settings, and the doubts about them that are yet to be reported. */
    private record Reading(Settings settings, MapperDraft draft) {
        /** Equal for two readings that give the same types. */
        Object summary() {
            return List.of(
                    settings.jacksonVersion().value(),
                    settings.paging(),
                    settings.pagesAsDto().value(),
                    settings.problemDetails(),
                    settings.halByDefault(),
                    draft.summary());
        }
    }

    private SettingsReader(JavaClasses classes, Options options) {
        this.classes = classes;
        this.options = options;
        versions = new ClassPathVersions(classes);
        spring = versions.spring();
        boot = versions.boot();
    }

    public static Settings read(
            JavaClasses classes, Application application, Options options, Diagnostics diagnostics) {
        SettingsReader reader = new SettingsReader(classes, options);

        return classes.find(BeanDefinition.BEAN) == null
                ? reader.withoutSpring()
                : reader.ofApplication(application, diagnostics);
    }

    /** What the files say before any bean is known, and so without {@code @PropertySource}. */
    public static Environment initialEnvironment(JavaClasses classes, List<JavaClass> ownClasses, Options options) {
        return new ConfigFiles(ResourceFiles.of(classes, ownClasses), List.of(), new Diagnostics())
                .read(profilesIn(options));
    }

    private static List<String> profilesIn(Options options) {
        return Stream.of(options.text(Option.PROFILES).split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private Settings withoutSpring() {
        Setting<Integer> version = jacksonVersion(null);
        MapperSettler settler = new MapperSettler(classes, options, version.value());
        return settings(
                version,
                ApplicationConfig.EMPTY,
                settler.settle(settler.bootsDefaults(), false),
                PagingSettings.DEFAULT,
                DocumentedKeys.NONE,
                Setting.of(false, Setting.Source.DEFAULT),
                false,
                true,
                false);
    }

    private Settings ofApplication(Application application, Diagnostics diagnostics) {
        ApplicationConfig config = ApplicationConfig.EMPTY;
        if (boot.isPresent()) {
            ConfigFiles files = new ConfigFiles(
                    ResourceFiles.of(classes, application.ownClasses()), application.propertySources(), diagnostics);
            config = files.read(profilesIn(options));
            Origin open = files.openProfilesThatMatter(
                    config,
                    other -> read(application, new KeyReader(other, new Diagnostics()))
                            .summary());
            if (open != null && !new DoubtfulSettings(classes, options).isSuppressed(open)) {
                diagnostics.error(
                        Tag.UNREAD_CONFIGURATION,
                        open,
                        "The active profiles are chosen at run time, and one of them changes the JSON. Name those to generate for with -Aschematic.profiles.");
            }
        }
        Reading reading = read(application, new KeyReader(config, diagnostics));
        new DoubtfulSettings(classes, options).report(reading.draft(), application.bootClasses(), diagnostics);
        return reading.settings();
    }

    private Reading read(Application application, KeyReader keys) {
        MapperDraft doubts = new MapperDraft();
        ConfigValue preferred = PREFERRED_MAPPER.stream()
                .map(key -> keys.stated(key, doubts))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (preferred != null
                && !String.valueOf(preferred.text()).toLowerCase(Locale.ROOT).startsWith("jackson")) {
            doubts.doubt(Topic.OTHER_LIBRARY, "", preferred.origin(), "Another library than Jackson is preferred");
        }
        Setting<Integer> version = jacksonVersion(preferred);
        String prefix = version.value() == 2 && boot.isAtLeast(4, 0) ? "spring.jackson2" : "spring.jackson";
        BeanContainer beans = new BeanContainer(classes, application, keys, version.value(), prefix, call -> null);
        MapperDraft draft =
                new ResponseMapper(beans, spring).find(!beans.active().excludes("JacksonAutoConfiguration"));
        ServiceModules.install(application, beans.objects(), draft);
        boolean seesApplication = !application.bootClasses().isEmpty();
        MapperSettings mapper = new MapperSettler(classes, options, version.value())
                .settle(new DoubtfulSettings(classes, options).widen(draft), seesApplication);

        PagingSettings parameters = PagingSettings.DEFAULT;
        Setting<Boolean> pagesAsDto = Setting.of(false, Setting.Source.DEFAULT);
        if (classes.find("org.springframework.data.domain.Pageable") != null) {
            PagingReader paging = new PagingReader(beans, keys, doubts);
            parameters = paging.parameters();
            // It is the work of a module that is a bean.
            pagesAsDto = mapper.modules().takesBeans() ? paging.pagesAsDto(application) : pagesAsDto;
        }
        boolean problemDetails = isOn(keys, "spring.mvc.problemdetails.enabled", false)
                || isOn(keys, "spring.webflux.problemdetails.enabled", false);
        boolean hal = isOn(keys, "spring.hateoas.use-hal-as-default-json-media-type", true);
        draft.addDoubts(doubts);
        boolean seesJackson =
                seesApplication && version.source() != Setting.Source.DEFAULT && !draft.doubts(Topic.OTHER_LIBRARY);
        DocumentedKeys documented = DocumentedKeys.of(key -> {
            ConfigValue value = keys.config().stated(key);
            return value == null ? null : value.text();
        });
        return new Reading(
                settings(
                        version,
                        keys.config(),
                        mapper,
                        parameters,
                        documented,
                        pagesAsDto,
                        problemDetails,
                        hal,
                        seesJackson),
                draft);
    }

    private static boolean isOn(KeyReader keys, String key, boolean byDefault) {
        ConfigValue value = keys.config().stated(key);
        return Objects.requireNonNullElse(value == null ? null : value.flag(), byDefault);
    }

    private Setting<Integer> jacksonVersion(@Nullable ConfigValue preferred) {
        String stated = options.text(Option.JACKSON);
        return stated.isEmpty()
                ? versions.jackson(preferred)
                : Setting.of(Integer.valueOf(stated), Setting.Source.OPTION);
    }

    private Settings settings(
            Setting<Integer> version,
            ApplicationConfig environment,
            MapperSettings mapper,
            PagingSettings paging,
            DocumentedKeys documented,
            Setting<Boolean> pagesAsDto,
            boolean problemDetails,
            boolean hal,
            boolean seesJackson) {
        return new Settings(
                version,
                spring,
                boot,
                environment,
                mapper,
                paging,
                documented,
                pagesAsDto,
                problemDetails,
                hal,
                seesJackson || version.source() == Setting.Source.OPTION,
                options.isOn(Option.NULLABLE),
                options.isOn(Option.OPTIONAL),
                options.has(Format.ZOD)
                        || options.has(Format.JSON_SCHEMA)
                        || options.has(Format.FAKE)
                        || options.needsOpenApi());
    }
}
