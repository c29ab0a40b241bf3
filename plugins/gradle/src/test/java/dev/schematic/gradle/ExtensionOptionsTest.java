package dev.schematic.gradle;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.options.Option;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExtensionOptionsTest {
    @Test
    void everyOptionIsASettingOfTheSameName() {
        assertThat(ExtensionOptions.byKey().keySet())
                .containsAtLeastElementsIn(
                        Stream.of(Option.values()).map(Option::key).toList());
    }
}
