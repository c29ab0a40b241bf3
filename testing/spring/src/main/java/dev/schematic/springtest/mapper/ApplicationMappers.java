package dev.schematic.springtest.mapper;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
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
                return viewOf(mapperOf(converter, type));
            }
        }
        return null;
    }

    /** Null for what is no mapper of Jackson's. */
    public static @Nullable MapperView viewOf(@Nullable Object mapper) {
        if (mapper == null) {
            return null;
        }
        for (Class<?> type = mapper.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().equals("tools.jackson.databind.ObjectMapper")) {
                return new Jackson3View(mapper);
            } else if (type.getName().equals("com.fasterxml.jackson.databind.ObjectMapper")) {
                return new Jackson2View(mapper);
            }
        }
        return null;
    }

    /** By name, since each version of Spring lacks or deprecates one of the two converters. */
    private static @Nullable Object mapperOf(Object converter, Class<?> type) {
        for (String mapper : List.of("ObjectMapper", "Mapper")) {
            Method forType = ReflectionUtils.findMethod(converter.getClass(), "get" + mapper + "sForType", Class.class);
            Method standard = ReflectionUtils.findMethod(converter.getClass(), "get" + mapper);
            if (forType != null && standard != null) {
                Map<?, ?> own = (Map<?, ?>) ReflectionUtils.invokeMethod(forType, converter, type);
                return own == null || own.isEmpty()
                        ? ReflectionUtils.invokeMethod(standard, converter)
                        : own.get(MediaType.APPLICATION_JSON);
            }
        }
        return null;
    }
}
