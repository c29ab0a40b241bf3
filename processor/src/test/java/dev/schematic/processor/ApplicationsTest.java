package dev.schematic.processor;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.schematic.processor.testing.boot.Applications;
import dev.schematic.processor.testing.boot.BuiltApplication;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** The types and the client are true of each running application in {@code src/test/resources/applications}. */
@Tag(Applications.TAG)
class ApplicationsTest {

    @TestFactory
    Stream<DynamicTest> eachFrontEndCompilesAndGetsWhatItWasPromised() throws Exception {
        return Applications.judge().entrySet().stream()
                .map(judged -> dynamicTest(
                        judged.getKey().application().name(), () -> check(judged.getKey(), judged.getValue())));
    }

    private static void check(BuiltApplication built, List<String> faults) {
        assertWithMessage("%s\n%s", built.root(), String.join("\n", faults))
                .that(faults.size())
                .isEqualTo(0);
        if (built.application().lacksBrowser()) {
            String missing = "Chromium was not found. Put it on the PATH, or name it in the variable CHROMIUM.";
            assertWithMessage(missing)
                    .that(Boolean.getBoolean("chromium.required"))
                    .isFalse();
            System.err.println("[WARNING] " + built.application().name() + " was LEFT OUT. " + missing);
            abort(missing);
        }
    }
}
