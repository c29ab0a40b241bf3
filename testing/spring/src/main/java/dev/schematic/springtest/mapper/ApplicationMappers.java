package dev.schematic.springtest.mapper;

import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.ReflectionUtils;

/** The mappers that really write the answers. They are those of the message converters, and need not be beans. */
public final class ApplicationMappers {
    private final List<HttpMessageConverter<?>> converters;

    public ApplicationMappers(List<HttpMessageConverter<?>> converters) {
        this.converters = converters;
    }

    /** Null where the converter that Spring would take for the class is not Jackson's. */
    public @Nullable MapperView writing(Class<?> type) {
        for (HttpMessageConverter<?> converter : converters) {
            if (converter.canWrite(type, MediaType.APPLICATION_JSON)) {
                Object mapper = call(converter, "getObjectMapper");
                return viewOf(mapper != null ? mapper : call(converter, "getMapper"));
            }
        }
        return null;
    }

    /** Null for what is no mapper of Jackson's. */
    public static @Nullable MapperView viewOf(@Nullable Object mapper) {
        for (Class<?> type = mapper == null ? null : mapper.getClass(); type != null; type = type.getSuperclass()) {
            if (mapper != null && type.getName().equals("tools.jackson.databind.ObjectMapper")) {
                return new Jackson3View(mapper);
            } else if (mapper != null && type.getName().equals("com.fasterxml.jackson.databind.ObjectMapper")) {
                return new Jackson2View(mapper);
            }
        }
        return null;
    }

    /** By name, since each version of Spring lacks or deprecates one of the converters. */
    private static @Nullable Object call(Object converter, String getter) {
        Method method = ReflectionUtils.findMethod(converter.getClass(), getter);
        return method == null || !method.trySetAccessible() ? null : ReflectionUtils.invokeMethod(method, converter);
    }
}
