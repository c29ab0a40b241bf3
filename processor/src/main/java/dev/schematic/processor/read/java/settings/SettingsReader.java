package dev.schematic.processor.read.java.settings;

import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.settings.Setting.Source;
import java.util.List;
import java.util.function.Supplier;

/** Builds the settings, once for a compilation. */
public final class SettingsReader {
    private static final String BOOT_3_MARKER =
            "org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration";
    private static final String WEB_SUPPORT = "org.springframework.data.web.config.EnableSpringDataWebSupport";

    private final JavaClasses classes;
    private final Options options;

    private SettingsReader(JavaClasses classes, Options options) {
        this.classes = classes;
        this.options = options;
    }

    public static Settings read(JavaClasses classes, Supplier<List<JavaClass>> projectClasses, Options options) {
        SettingsReader reader = new SettingsReader(classes, options);
        String naming = options.text(Option.NAMING);
        return new Settings(
                reader.jacksonVersion(),
                naming.isEmpty()
                        ? Setting.of(NamingStrategy.LOWER_CAMEL_CASE, Source.DEFAULT)
                        : Setting.of(NamingStrategy.valueOf(naming), Source.OPTION),
                reader.stated(Option.INCLUDE, options.text(Option.INCLUDE)),
                reader.stated(Option.DATES, options.text(Option.DATES).equals("timestamps")),
                reader.pagesAsDto(projectClasses),
                options.isOn(Option.NULLABLE),
                options.isOn(Option.OPTIONAL),
                options.has(Format.ZOD) || options.has(Format.JSON_SCHEMA) || options.needsOpenApi());
    }

    private <T> Setting<T> stated(Option option, T value) {
        boolean standard = options.text(option)
                .equals(Options.defaults(EntryPoint.PROCESSOR).text(option));
        return Setting.of(value, standard ? Source.DEFAULT : Source.OPTION);
    }

    private Setting<Integer> jacksonVersion() {
        String stated = options.text(Option.JACKSON);
        if (!stated.isEmpty()) {
            return Setting.of(Integer.valueOf(stated), Source.OPTION);
        }
        boolean has3 = hasMapper(3);
        if (hasMapper(2) && (!has3 || classes.find(BOOT_3_MARKER) != null)) {
            return Setting.of(2, Source.CLASS_PATH);
        }
        return Setting.of(3, has3 ? Source.CLASS_PATH : Source.DEFAULT);
    }

    private boolean hasMapper(int version) {
        return classes.find(JacksonClasses.name(version, "databind.ObjectMapper")) != null;
    }

    private Setting<Boolean> pagesAsDto(Supplier<List<JavaClass>> projectClasses) {
        for (JavaClass candidate : classes.find(WEB_SUPPORT) == null ? List.<JavaClass>of() : projectClasses.get()) {
            Annotation support = candidate.annotations().find(WEB_SUPPORT);
            if (support != null && support.text("pageSerializationMode", "").equals("VIA_DTO")) {
                return new Setting<>(true, Source.CODE, Site.of(candidate).origin());
            }
        }
        return Setting.of(false, Source.DEFAULT);
    }
}
