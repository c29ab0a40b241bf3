package dev.schematic.maven;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.options.Option;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MojoSettingsTest {
    @Test
    void everyOptionIsASettingOfTheSameName() {
        assertThat(MojoSettings.byKey().keySet())
                .containsAtLeastElementsIn(
                        Stream.of(Option.values()).map(Option::key).toList());
    }
}
