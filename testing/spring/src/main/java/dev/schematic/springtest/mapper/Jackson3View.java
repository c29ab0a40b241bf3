package dev.schematic.springtest.mapper;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JacksonSerializable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.bean.BeanAsArraySerializer;
import tools.jackson.databind.ser.bean.BeanSerializerBase;

/** Asks a mapper of Jackson 3. */
final class Jackson3View implements MapperView {
    private final ObjectMapper mapper;

    Jackson3View(Object mapper) {
        this.mapper = (ObjectMapper) mapper;
    }

    @Override
    public @Nullable Bean beanOf(Class<?> type) {
        SerializationContext context = mapper._serializationContext();
        JavaType javaType = mapper.constructType(type);
        TypeSerializer ids = context.findTypeSerializer(javaType);
        JsonTypeInfo.As inclusion = ids == null ? null : ids.getTypeInclusion();
        ValueSerializer<?> serializer = context.findRootValueSerializer(javaType);
        if (!(serializer instanceof BeanSerializerBase)
                || serializer instanceof BeanAsArraySerializer
                || MapperView.wraps(inclusion)) {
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
    public String write(Object value) {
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

    /** Being written gives it the generator and the context that the mapper would give the property. */
    private record AsProperty(BeanPropertyWriter writer, Object value) implements JacksonSerializable {
        @Override
        public void serialize(JsonGenerator generator, SerializationContext context) {
            ValueSerializer<Object> serializer = writer.hasSerializer()
                    ? writer.getSerializer()
                    : context.findPrimaryPropertySerializer(writer.getType(), writer);
            if (writer.getTypeSerializer() == null) {
                serializer.serialize(value, generator, context);
            } else {
                serializer.serializeWithType(value, generator, context, writer.getTypeSerializer());
            }
        }

        @Override
        public void serializeWithType(JsonGenerator generator, SerializationContext context, TypeSerializer ids) {
            serialize(generator, context);
        }
    }
}
