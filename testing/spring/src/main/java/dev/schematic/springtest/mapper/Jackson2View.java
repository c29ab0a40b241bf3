package dev.schematic.springtest.mapper;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks a mapper of Jackson 2. */
final class Jackson2View implements MapperView {
    private final ObjectMapper mapper;

    Jackson2View(Object mapper) {
        this.mapper = (ObjectMapper) mapper;
    }

    @Override
    public @Nullable Bean beanOf(Class<?> type) throws IOException {
        SerializerProvider provider = mapper.getSerializerProviderInstance();
        JavaType javaType = mapper.constructType(type);
        TypeSerializer ids = provider.findTypeSerializer(javaType);
        JsonTypeInfo.As inclusion = ids == null ? null : ids.getTypeInclusion();
        JsonSerializer<?> serializer = provider.findValueSerializer(javaType, null);
        if (!(serializer instanceof BeanSerializer) || MapperView.wraps(inclusion)) {
            return null;
        }
        List<Property> properties = new ArrayList<>();
        List<BeanPropertyWriter> unwrapping = new ArrayList<>();
        serializer.properties().forEachRemaining(listed -> {
            if (listed instanceof BeanPropertyWriter writer && writer.isUnwrapping()) {
                unwrapping.add(writer);
            } else if (listed instanceof BeanPropertyWriter writer && !MapperView.isAnyGetter(writer)) {
                properties.add(describe(writer));
            }
        });
        String typeId = ids != null && inclusion == JsonTypeInfo.As.PROPERTY ? ids.getPropertyName() : null;
        return new Bean(properties, typeId, !unwrapping.isEmpty());
    }

    @Override
    public String write(Object value) throws IOException {
        return mapper.writer().withoutRootName().writeValueAsString(value);
    }

    private Property describe(BeanPropertyWriter writer) {
        return Property.of(
                writer.getName(),
                writer.isVirtual() ? null : writer.getMember().getMember(),
                writer.getType().isReferenceType(),
                writer.willSuppressNulls(),
                writer,
                BeanPropertyWriter.MARKER_FOR_EMPTY,
                value -> write(new AsProperty(writer, value)));
    }

    /** Being written gives it the generator and the provider that the mapper would give the property. */
    private record AsProperty(BeanPropertyWriter writer, Object value) implements JsonSerializable {
        @Override
        public void serialize(JsonGenerator generator, SerializerProvider provider) throws IOException {
            JsonSerializer<Object> serializer = writer.hasSerializer()
                    ? writer.getSerializer()
                    : provider.findPrimaryPropertySerializer(writer.getType(), writer);
            if (writer.getTypeSerializer() == null) {
                serializer.serialize(value, generator, provider);
            } else {
                serializer.serializeWithType(value, generator, provider, writer.getTypeSerializer());
            }
        }

        @Override
        public void serializeWithType(JsonGenerator generator, SerializerProvider provider, TypeSerializer ids)
                throws IOException {
            serialize(generator, provider);
        }
    }
}
