package dev.schematic.processor.read.java;

import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.testing.RealJackson;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes an application's own mapper for each version of Jackson, with random switches, visibility and mix-ins. */
final class RandomMapper {
    private static final List<String> SWITCH_ENUMS =
            List.of("MapperFeature", "SerializationFeature", "DeserializationFeature");
    private final Random random;
    private final Map<JacksonFeature, Boolean> switches = new EnumMap<>(JacksonFeature.class);
    private final Map<String, String> visibility = new TreeMap<>();
    private final List<String> settings = new ArrayList<>();

    RandomMapper(long seed) {
        random = new Random(seed * 104_729);
        for (JacksonFeature feature :
                EnumSet.range(JacksonFeature.USE_ANNOTATIONS, JacksonFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)) {
            // With no annotations there is little left to compare.
            if (random.nextInt(feature == JacksonFeature.USE_ANNOTATIONS ? 20 : 3) == 0) {
                switches.put(feature, random.nextBoolean());
            }
        }
        for (String accessor : List.of("FIELD", "GETTER", "IS_GETTER", "SETTER", "CREATOR")) {
            if (random.nextInt(5) == 0) {
                visibility.put(accessor, pick("ANY", "NON_PRIVATE", "PUBLIC_ONLY", "NONE"));
            }
        }
        if (random.nextInt(4) == 0) {
            settings.add(".propertyNamingStrategy(#.PropertyNamingStrategies.SNAKE_CASE)");
        }
        if (random.nextInt(5) == 0) {
            settings.add(".constructorDetector(#.cfg.ConstructorDetector.%s)"
                    .formatted(pick("USE_PROPERTIES_BASED", "USE_DELEGATING")));
        }
    }

    boolean switchesOn(JacksonFeature feature) {
        return switches.getOrDefault(feature, false);
    }

    /** Whether this takes annotations off a class, for a mix-in to lend. */
    boolean lends() {
        return random.nextInt(3) == 0;
    }

    void addMixIn(String target, String mixIn) {
        settings.add(".addMixIn(%s.class, %s.class)".formatted(target, mixIn));
    }

    String source() {
        return "@org.springframework.context.annotation.Configuration class Json {\n" + beanOf(2) + beanOf(3) + "}\n";
    }

    /** The very mapper whose source the processor has read. */
    static RealJackson realOf(String packageName, Options options, ClassLoader loader)
            throws ReflectiveOperationException {
        Method bean =
                loader.loadClass(packageName + ".Json").getDeclaredMethod("mapper" + options.text(Option.JACKSON));
        bean.setAccessible(true);
        return RealJackson.of(bean.invoke(null));
    }

    private String beanOf(int version) {
        String root = version == 2 ? "com.fasterxml.jackson.databind" : "tools.jackson.databind";
        StringBuilder calls = new StringBuilder(
                version == 3
                        ? ""
                        : ".addModule(new com.fasterxml.jackson.datatype.jdk8.Jdk8Module()).addModule(new com.fasterxml.jackson.datatype.jsr310.JavaTimeModule())");
        if (version == 2 && switches.getOrDefault(JacksonFeature.DETECT_PARAMETER_NAMES, true)) {
            calls.append(".addModule(new com.fasterxml.jackson.module.paramnames.ParameterNamesModule())");
        }
        switches.forEach((feature, on) -> SWITCH_ENUMS.stream()
                .filter(name -> has(root + "." + name, feature))
                .forEach(name -> calls.append(".configure(#.%s.%s, %s)".formatted(name, feature, on))));
        visibility.forEach((accessor, level) -> calls.append(
                (version == 2 ? ".visibility(%s)" : ".changeDefaultVisibility(checker -> checker.withVisibility(%s))")
                        .formatted("PropertyAccessor." + accessor + ", JsonAutoDetect.Visibility." + level)));
        settings.forEach(calls::append);
        return "@org.springframework.context.annotation.Bean static #.json.JsonMapper mapper%d() { return #.json.JsonMapper.builder()%s.build(); }\n"
                .formatted(version, calls)
                .replace("#", root);
    }

    private static boolean has(String enumName, JacksonFeature feature) {
        try {
            return Stream.of(Class.forName(enumName).getEnumConstants())
                    .anyMatch(constant -> constant.toString().equals(feature.name()));
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException(enumName, e);
        }
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
