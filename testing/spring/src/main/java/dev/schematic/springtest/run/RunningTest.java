package dev.schematic.springtest.run;

import dev.schematic.springtest.ContractCheck.Mode;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.core.env.StandardEnvironment;

/**
 * The test that runs on a thread, whether or not Spring knows of it.
 *
 * @param environment its application context's; null where it has none
 */
record RunningTest(
        Class<?> testClass, Method method, @Nullable Environment environment) {
    private static final ThreadLocal<RunningTest> CURRENT = new ThreadLocal<>();

    /** Both Spring and the runner may tell of a test, in either order. */
    void start() {
        RunningTest known = CURRENT.get();
        if (environment != null || known == null || !known.method.equals(method)) {
            CURRENT.set(this);
        }
    }

    static void end() {
        CURRENT.remove();
    }

    static Mode mode() {
        RunningTest test = CURRENT.get();
        Mode stated = test == null ? null : Modes.of(test.testClass, test.method);
        return stated != null
                ? stated
                : Modes.of(test == null || test.environment == null ? new StandardEnvironment() : test.environment);
    }
}
