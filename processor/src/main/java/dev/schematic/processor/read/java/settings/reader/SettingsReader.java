package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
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
import java.util.function.Supplier;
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
            JavaClasses classes, Supplier<List<JavaClass>> projectClasses, Options options, Diagnostics diagnostics) {
        SettingsReader reader = new SettingsReader(classes, options);

        return classes.find(BeanCatalog.BEAN) == null
                ? reader.withoutSpring()
                : reader.ofApplication(projectClasses.get(), diagnostics);
    }

    private Settings withoutSpring() {
        Setting<Integer> version = jacksonVersion(null);
        MapperSettler settler = new MapperSettler(classes, options, version.value());
        return settings(
                version,
                settler.settle(settler.bootsDefaults(), false),
                PagingSettings.DEFAULT,
                DocumentedKeys.NONE,
                Setting.of(false, Setting.Source.DEFAULT),
                false,
                true,
                false);
    }

    private Settings ofApplication(List<JavaClass> projectClasses, Diagnostics diagnostics) {
        BeanCatalog catalog = new BeanCatalog(projectClasses);
        ApplicationConfig config = ApplicationConfig.EMPTY;
        if (boot.isPresent()) {
            ConfigFiles files =
                    new ConfigFiles(ResourceFiles.of(classes, projectClasses), catalog.propertySources(), diagnostics);
            config = files.read(Stream.of(options.text(Option.PROFILES).split(",", -1))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .toList());
            files.checkOpenProfiles(
                    config,
                    other -> read(catalog, new KeyReader(other, new Diagnostics()))
                            .summary());
        }
        Reading reading = read(catalog, new KeyReader(config, diagnostics));
        new MapperSettler(classes, options, reading.settings().jacksonVersion().value())
                .report(reading.draft(), catalog.applications(), diagnostics);
        return reading.settings();
    }

    private Reading read(BeanCatalog catalog, KeyReader keys) {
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
        BeanContainer beans = new BeanContainer(classes, catalog, keys, version.value(), prefix);
        MapperDraft draft = new ResponseMapper(beans, spring).find(!catalog.excludesJackson(keys.config()));
        ServiceModules.install(catalog, beans.objects(), draft);
        boolean seesApplication = !catalog.applications().isEmpty();
        MapperSettings mapper = new MapperSettler(classes, options, version.value()).settle(draft, seesApplication);

        PagingSettings parameters = PagingSettings.DEFAULT;
        Setting<Boolean> pagesAsDto = Setting.of(false, Setting.Source.DEFAULT);
        if (classes.find("org.springframework.data.domain.Pageable") != null) {
            PagingReader paging = new PagingReader(beans, keys, doubts);
            parameters = paging.parameters();
            // It is the work of a module that is a bean.
            pagesAsDto = mapper.modules().takesBeans() ? paging.pagesAsDto(catalog.projectClasses()) : pagesAsDto;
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
                settings(version, mapper, parameters, documented, pagesAsDto, problemDetails, hal, seesJackson), draft);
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
                mapper,
                paging,
                documented,
                pagesAsDto,
                problemDetails,
                hal,
                seesJackson || version.source() == Setting.Source.OPTION,
                options.isOn(Option.NULLABLE),
                options.isOn(Option.OPTIONAL),
                options.has(Format.ZOD) || options.has(Format.JSON_SCHEMA) || options.needsOpenApi());
    }
}
