package dev.schematic.springtest.mapper;

import dev.schematic.springtest.check.TypeText;
import dev.schematic.springtest.contract.Contract;
import dev.schematic.springtest.contract.Place;
import dev.schematic.springtest.contract.Schema;
import dev.schematic.springtest.json.JsonText;
import dev.schematic.springtest.json.JsonValue;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.objenesis.SpringObjenesis;
import org.springframework.util.ClassUtils;

/** Holds each exported class against the mapper that will write it. It speaks only where it is sure. */
public final class MapperComparison {
    private final Function<Class<?>, @Nullable MapperView> mappers;
    private final List<String> mismatches = new ArrayList<>();
    private final Set<String> compared = new TreeSet<>();
    private final Set<String> notCompared = new TreeSet<>();

    public MapperComparison(
            List<Contract> contracts, ClassLoader loader, Function<Class<?>, @Nullable MapperView> mappers) {
        this.mappers = mappers;
        for (Contract contract : contracts) {
            for (Map.Entry<String, Schema> exported : contract.exported().entrySet()) {
                String name = exported.getKey();
                // The JSON of these comes from modules and converters that are chosen for each answer.
                if (!contract.isFrameworkClass(name)) {
                    (compare(name, loader, exported.getValue()) ? compared : notCompared).add(name);
                }
            }
        }
    }

    /** Sentences. */
    public List<String> mismatches() {
        return mismatches.stream().distinct().toList();
    }

    public Set<String> compared() {
        return compared;
    }

    /** The classes that the mapper cannot describe, such as those with a serializer of their own. */
    public Set<String> notCompared() {
        return notCompared;
    }

    /** Null where there is no JSON to be had: a serializer may well refuse a value that the application never has. */
    static @Nullable JsonValue attempt(Callable<String> writing) {
        try {
            return JsonValue.of(JsonText.parse(writing.call()));
        } catch (Exception | LinkageError | StackOverflowError refused) {
            return null;
        }
    }

    private boolean compare(String className, ClassLoader loader, Schema type) {
        Place place = type.resolved().place();
        try {
            Class<?> javaClass = ClassUtils.forName(className, loader);
            MapperView mapper = mappers.apply(javaClass);
            if (mapper == null || place == null) {
                return false;
            } else if (javaClass.isEnum()) {
                compareEnum(javaClass, type, place, mapper);
                return true;
            }
            MapperView.Bean bean = mapper.beanOf(javaClass);
            if (bean == null) {
                return compareKind(javaClass, place, mapper);
            }
            mismatches.addAll(new BeanComparison(javaClass, bean, type, place).mismatches());
            return true;
        } catch (Exception | LinkageError cannotBeWritten) {
            // A class that is only ever read may be one that the mapper cannot write.
            return false;
        }
    }

    private void compareEnum(Class<?> javaClass, Schema type, Place place, MapperView mapper) {
        for (Object constant : javaClass.getEnumConstants()) {
            JsonValue written = attempt(() -> mapper.write(constant));
            if (written != null && !type.values().isEmpty() && !type.accepts(withoutTypeId(written))) {
                String value =
                        written.isObject() || written.isArray() ? TypeText.kindOf(written) : TypeText.literal(written);
                mismatches.add("The mapper writes `" + ((Enum<?>) constant).name() + "` as " + value + ", but "
                        + place.describe() + " is typed `" + TypeText.valuesOf(List.of(type))
                        + "`. Say so on the enum, with `@JsonValue` or `@JsonProperty`.");
                return;
            }
        }
    }

    /** The enum's own type has the bare values, and its type id is added where it is used. */
    private static JsonValue withoutTypeId(JsonValue written) {
        if (written.items().size() == 2) {
            return written.items().get(1);
        }
        return written.entries().size() == 1
                ? written.entries().values().iterator().next()
                : written;
    }

    /** A serializer of its own hides the properties, but a blank instance may still show that it writes no object. */
    private boolean compareKind(Class<?> javaClass, Place place, MapperView mapper) {
        JsonValue written = Modifier.isAbstract(javaClass.getModifiers())
                ? null
                : attempt(() -> mapper.write(new SpringObjenesis().newInstance(javaClass, false)));
        if (written == null || written.isNull() || written.isObject()) {
            return false;
        }
        mismatches.add("The mapper writes " + TypeText.kindOf(written) + ", but " + place.describe()
                + " is typed as an object. State what is written with `@SchematicSource(mappings = ...)`.");
        return true;
    }
}
