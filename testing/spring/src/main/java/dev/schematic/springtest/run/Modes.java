package dev.schematic.springtest.run;

import dev.schematic.springtest.ContractCheck;
import dev.schematic.springtest.ContractCheck.Mode;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.env.Environment;
import org.springframework.test.context.TestContextAnnotationUtils;

/** Reads the mode where it can be stated. */
final class Modes {
    private static final String PROPERTY = "schematic.test.mode";

    private Modes() {}

    /** From the class, what it inherits, or the class that it is nested in. */
    static @Nullable Mode of(Class<?> testClass) {
        ContractCheck stated = TestContextAnnotationUtils.findMergedAnnotation(testClass, ContractCheck.class);
        return stated == null ? null : stated.value();
    }

    static @Nullable Mode of(Class<?> testClass, Method test) {
        ContractCheck stated = AnnotatedElementUtils.findMergedAnnotation(test, ContractCheck.class);
        return stated == null ? of(testClass) : stated.value();
    }

    static Mode of(Environment environment) {
        String text = environment.getProperty(PROPERTY, "fail").strip();
        for (Mode mode : Mode.values()) {
            if (mode.name().equalsIgnoreCase(text)) {
                return mode;
            }
        }
        // YAML reads a bare off as false.
        if (text.equals("false")) {
            return Mode.OFF;
        }
        throw new IllegalArgumentException(PROPERTY + " is \"" + text + "\". Set it to fail, report or off.");
    }
}
