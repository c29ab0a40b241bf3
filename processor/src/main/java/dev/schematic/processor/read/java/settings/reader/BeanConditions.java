package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.read.java.component.SpringAnnotation;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.settings.file.ApplicationConfig;
import dev.schematic.processor.read.java.settings.file.ConfigValue;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Whether a bean is there, by its {@code @Profile} and Boot's conditions. */
record BeanConditions(JavaClasses classes, ApplicationConfig config) {
    private static final String BOOT = "org.springframework.boot.autoconfigure.condition.";

    /** Null where that is decided at run time. */
    @Nullable
    Boolean holdFor(BeanDefinition bean) {
        List<Annotation> annotations =
                new ArrayList<>(bean.component().annotations().all());
        annotations.addAll(
                bean.method() == null ? List.of() : bean.method().annotations().all());
        boolean known = true;
        for (Annotation annotation : annotations) {
            Boolean holds = holds(new Annotations(List.of(annotation)));
            if (Boolean.FALSE.equals(holds)) {
                return false;
            }
            known &= holds != null;
        }
        return known ? true : null;
    }

    private @Nullable Boolean holds(Annotations one) {
        if (SpringAnnotation.find("org.springframework.context.annotation.Conditional", one, classes) == null) {
            return true;
        }
        SpringAnnotation profile =
                SpringAnnotation.find("org.springframework.context.annotation.Profile", one, classes);
        if (profile != null) {
            return config.matchesProfiles(profile.texts("value"));
        }
        Annotation condition = one.all().get(0);
        return switch (condition.name().startsWith(BOOT) ? condition.simpleName() : "") {
            case "ConditionalOnProperty" -> hasProperties(condition, condition.text("havingValue", ""));
            case "ConditionalOnBooleanProperty" ->
                hasProperties(condition, String.valueOf(condition.flag("havingValue", true)));
            // A class that the compiler lacks may still be there at run time.
            case "ConditionalOnClass" -> condition.texts("name").stream().allMatch(this::exists) ? true : null;
            case "ConditionalOnMissingClass" ->
                condition.texts("value").stream().anyMatch(this::exists) ? false : null;
            case "ConditionalOnMissingBean", "ConditionalOnWebApplication" -> true;
            case "ConditionalOnNotWebApplication" -> false;
            default -> null;
        };
    }

    private boolean exists(String binaryName) {
        return SourceVersion.isName(binaryName) && classes.findInternal(binaryName) != null;
    }

    private @Nullable Boolean hasProperties(Annotation condition, String wanted) {
        String prefix = condition.text("prefix", "");
        for (String name : condition.texts("name").isEmpty() ? condition.texts("value") : condition.texts("name")) {
            ConfigValue value = config.get(prefix + "." + name);
            String text = value == null ? null : value.text();
            if (value != null && text == null) {
                return null;
            } else if (text == null
                    ? !condition.flag("matchIfMissing", false)
                    : wanted.isEmpty() ? text.equalsIgnoreCase("false") : !text.equalsIgnoreCase(wanted)) {
                return false;
            }
        }
        return true;
    }
}
