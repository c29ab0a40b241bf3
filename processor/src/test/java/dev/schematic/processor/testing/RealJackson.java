package dev.schematic.processor.testing;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.PropertyNamingStrategy;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.fasterxml.jackson.module.paramnames.ParameterNamesModule;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.cfg.DateTimeFeature;

/** The oracle: a real mapper, set up as Spring Boot would and as our options say. */
public final class RealJackson {
    private static final ObjectMapper READER = new ObjectMapper();

    private ObjectMapper version2;
    private tools.jackson.databind.ObjectMapper version3;

    public RealJackson(Options options) {
        boolean timestamps = options.text(Option.DATES).equals("timestamps");
        JsonInclude.Value include = JsonInclude.Value.construct(
                JsonInclude.Include.valueOf(options.text(Option.INCLUDE)), JsonInclude.Include.USE_DEFAULTS);
        String naming = options.text(Option.NAMING);
        boolean isVersion2 = options.text(Option.JACKSON).equals("2");
        version2 = !isVersion2
                ? null
                : JsonMapper.builder()
                        .addModules(new Jdk8Module(), new JavaTimeModule(), new ParameterNamesModule())
                        .configure(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, timestamps)
                        .disable(
                                SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS,
                                SerializationFeature.FAIL_ON_EMPTY_BEANS)
                        .disable(MapperFeature.DEFAULT_VIEW_INCLUSION)
                        .disable(com.fasterxml.jackson.databind.DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                        .defaultPropertyInclusion(include)
                        .propertyNamingStrategy(
                                (PropertyNamingStrategy) constant(PropertyNamingStrategies.class, naming))
                        .build();
        version3 = isVersion2
                ? null
                : tools.jackson.databind.json.JsonMapper.builder()
                        .configure(DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS, timestamps)
                        .changeDefaultPropertyInclusion(standard -> include)
                        .propertyNamingStrategy((tools.jackson.databind.PropertyNamingStrategy)
                                constant(tools.jackson.databind.PropertyNamingStrategies.class, naming))
                        .build();
    }

    private RealJackson() {}

    /** Around a mapper of either version that is set up already. */
    public static RealJackson of(Object mapper) {
        RealJackson real = new RealJackson();
        real.version2 = mapper instanceof ObjectMapper two ? two : null;
        real.version3 = mapper instanceof tools.jackson.databind.ObjectMapper three ? three : null;
        return real;
    }

    /** What a browser would get. Empty where Jackson refuses the value, for which no type can be wrong. */
    public Optional<JsonNode> write(Object value, Class<?> view) {
        try {
            return Optional.of(parse(
                    version2 != null
                            ? version2.writerWithView(view).writeValueAsString(value)
                            : version3.writerWithView(view).writeValueAsString(value)));
        } catch (IOException | RuntimeException refused) {
            // A refusal can leave a half-built serializer in the mapper's cache.
            version2 = version2 == null ? null : version2.copy();
            version3 = version3 == null ? null : version3.rebuild().build();
            return Optional.empty();
        }
    }

    public Optional<JsonNode> write(Object value) {
        return write(value, null);
    }

    /** What a handler would get. Empty where Jackson refuses the document. */
    public Optional<Object> read(JsonNode json, Class<?> type) {
        return Optional.of(attempt(json, type)).filter(result -> !(result instanceof Exception));
    }

    /** Whether Jackson finds fault with a class, and not with the document. */
    public boolean isMisdefined(JsonNode json, Class<?> type) {
        Object result = attempt(json, type);
        return result instanceof Exception refusal
                && (refusal.getClass().getSimpleName().equals("InvalidDefinitionException")
                        || String.valueOf(refusal.getMessage()).contains("no delegate- or property-based Creator"));
    }

    private Object attempt(JsonNode json, Class<?> type) {
        try {
            return version2 != null
                    ? version2.readValue(json.toString(), type)
                    : version3.readValue(json.toString(), type);
        } catch (IOException | RuntimeException refused) {
            return refused;
        }
    }

    public static JsonNode parse(String json) throws IOException {
        return READER.readTree(json);
    }

    /** What a compiled class's static method {@code all()} returns. */
    public static List<?> samplesOf(String className, ClassLoader loader) throws ReflectiveOperationException {
        Method all = loader.loadClass(className).getDeclaredMethod("all");
        all.setAccessible(true);
        return (List<?>) all.invoke(null);
    }

    private static Object constant(Class<?> holder, String name) {
        try {
            return name.isEmpty() ? null : holder.getField(name).get(null);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(name, e);
        }
    }
}
