package dev.schematic.processor.read.java.settings.reader;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A new release of Jackson that adds a switch, or changes a default, fails here. */
class FeatureSwitchesTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void eachOfJacksonsSwitchesIsFollowedWithItsDefaultOrIsKnownToBeHarmless(int version)
            throws ReflectiveOperationException {
        Map<String, Boolean> followed = new HashMap<>();
        for (JacksonFeature feature : JacksonFeature.values()) {
            followed.put(feature.name(), feature.isOnInPlain(version));
        }
        for (String group :
                List.of("SerializationFeature", "MapperFeature", "DeserializationFeature", "cfg.EnumFeature")) {
            Class<?> type = Class.forName(JacksonClasses.name(version, "databind." + group));
            for (Object feature : type.getEnumConstants()) {
                String name = feature.toString();
                if (followed.containsKey(name)) {
                    assertWithMessage(name)
                            .that(followed.get(name))
                            .isEqualTo(type.getMethod("enabledByDefault").invoke(feature));
                } else {
                    assertWithMessage(name)
                            .that(FeatureSwitches.isFollowed(name)
                                    || FeatureSwitches.isHarmless(type.getSimpleName(), name))
                            .isTrue();
                }
            }
        }
    }
}
