package dev.schematic.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.schematic.processor.testing.boot.Applications;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The types and the client are true of each running application in {@code src/test/resources/applications}. */
class ApplicationsTest {
    @Test
    void anyPartOfEachCanBeReadAgainAlone() throws Exception {
        assertThat(Applications.built().stream()
                        .flatMap(built -> built.rereadFaults().stream()
                                .map(fault -> built.application().name() + ": " + fault))
                        .toList())
                .isEmpty();
    }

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
