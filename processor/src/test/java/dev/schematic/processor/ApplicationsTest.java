package dev.schematic.processor;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.schematic.processor.testing.boot.Applications;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The types and the client are true of each running application in {@code src/test/resources/applications}. */
class ApplicationsTest {

    @TestFactory
    Stream<DynamicTest> eachFrontEndCompilesAndGetsWhatItWasPromised() throws Exception {
        return Applications.judge().entrySet().stream()
                .map(judged -> dynamicTest(
                        judged.getKey().application().name(),
                        () -> assertWithMessage("%s\n%s", judged.getKey().root(), String.join("\n", judged.getValue()))
                                .that(judged.getValue().size())
                                .isEqualTo(0)));
    }
}
