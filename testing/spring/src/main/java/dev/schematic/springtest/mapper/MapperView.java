package dev.schematic.springtest.mapper;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** What a mapper of either Jackson says about how it writes. Each method throws whatever that Jackson does. */
public interface MapperView {
    /** Null where the class is not written as an object of its properties. */
    @Nullable
    Bean beanOf(Class<?> type) throws Exception;

    /** The JSON of one value, as it would stand inside a document. */
    String write(Object value) throws Exception;

    /** Whether the type id stands around the object rather than in it. */
    static boolean wraps(JsonTypeInfo.@Nullable As inclusion) {
        return inclusion == JsonTypeInfo.As.WRAPPER_OBJECT || inclusion == JsonTypeInfo.As.WRAPPER_ARRAY;
    }

    /** Newer releases list an any-getter among the properties, in a class that older ones have for something else. */
    static boolean isAnyGetter(Object propertyWriter) {
        return propertyWriter.getClass().getSimpleName().equals("AnyGetterWriter");
    }

    /**
     * An object of properties.
     *
     * @param typeId the property that holds the type id, where there is one
     * @param unwraps whether other objects add their properties to it
     */
    record Bean(List<Property> properties, @Nullable String typeId, boolean unwraps) {}

    /**
     * One property that is written.
     *
     * @param isReference whether it is an {@code Optional} or the like, which is written as null without being null
     * @param omitsDefault whether it leaves out one value, such as 0, or those that a filter picks
     */
    record Property(
            String name,
            @Nullable Member member,
            boolean isReference,
            boolean omitsNull,
            boolean omitsEmpty,
            boolean omitsDefault,
            Writer writer) {
        /** Neither Jackson has a getter for what else it leaves out. */
        static Property of(
                String name,
                @Nullable Member member,
                boolean isReference,
                boolean omitsNull,
                Object propertyWriter,
                Object markerForEmpty,
                Writer writer) {
            Field field = ReflectionUtils.findField(propertyWriter.getClass(), "_suppressableValue");
            Object omitted = null;
            if (field != null && field.trySetAccessible()) {
                omitted = ReflectionUtils.getField(field, propertyWriter);
            }
            boolean omitsEmpty = markerForEmpty.equals(omitted);
            return new Property(
                    name, member, isReference, omitsNull, omitsEmpty, omitted != null && !omitsEmpty, writer);
        }
    }

    /** Writes a value with the serializer of one property. */
    interface Writer {
        String write(Object value) throws Exception;
    }
}
