package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.settings.TypeRegistry;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a mapper is told about every use of one type. */
record ConfigOverrideStandIn(MapperDraft draft, Object target) implements StandIn {

    @Override
    public Object receive(Invocation call) {
        if (Set.of("setSetterInfo", "setNullHandling", "setMergeable").contains(call.method())) {
            return call.receiver();
        }
        Annotation format = call.method().equals("setFormat") ? formatOf(call.argument(0)) : null;
        String key = target instanceof JavaType type ? TypeRegistry.keyOf(type) : "";
        if (format != null && target instanceof JavaType type && isScalar(type)) {
            draft.set(Topic.FORMAT, key, format, call.cause());
        } else {
            draft.doubt(Topic.FORMAT, key, call.cause().origin(), call.method() + " for a whole type is not followed");
        }
        return call.receiver();
    }

    private static boolean isScalar(JavaType type) {
        return type.isPrimitive()
                || type.name().matches("java\\.(lang|math|time|sql)\\.\\w+|java\\.util\\.(Date|Calendar|UUID)");
    }

    private static @Nullable Annotation formatOf(Object value) {
        Map<String, Object> members = new HashMap<>();
        List<Invocation> chain = Invocation.chainOf(value);
        for (Invocation link : chain) {
            String constant = SetupValues.nameOf(link.argument(0));
            if (link.method().endsWith("Shape") && constant != null) {
                members.put("shape", constant);
            } else if (link.method().endsWith("Pattern")) {
                members.put("pattern", "?");
            } else if (!link.method().matches("empty|.*(Lenien(t|cy)|Locale|TimeZone)")) {
                return null;
            }
        }
        return chain.isEmpty() ? null : new Annotation(JacksonClasses.annotationName("JsonFormat"), members);
    }
}
