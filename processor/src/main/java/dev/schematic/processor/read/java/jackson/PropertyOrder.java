package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The order in which Jackson writes properties, which is part of the type when it writes them as an array. */
public final class PropertyOrder {
    private PropertyOrder() {}

    /** Null where the order hangs on how reflection happens to list the getters. */
    public static @Nullable List<BeanProperty> of(Bean bean, Jackson jackson) {
        boolean version3 = jackson.isVersion3();
        Annotation stated = bean.annotations().find("JsonPropertyOrder");
        boolean alphabetic = jackson.isOn(JacksonFeature.SORT_PROPERTIES_ALPHABETICALLY)
                || (stated != null && stated.flag("alphabetic", false));
        List<BeanProperty> rest = new ArrayList<>(bean.written());
        rest.sort(
                alphabetic
                        ? Comparator.comparing(BeanProperty::name)
                        : Comparator.comparing(BeanProperty::explicitlyNamed));

        List<BeanProperty> ordered = new ArrayList<>();
        for (String name : stated == null ? List.<String>of() : stated.texts("value")) {
            boolean byJsonName =
                    rest.stream().anyMatch(property -> property.name().equals(name));
            move(
                    rest,
                    ordered,
                    property -> name.equals(byJsonName ? property.name() : property.implicitName()),
                    Comparator.comparing(BeanProperty::name));
        }
        move(rest, ordered, property -> indexOf(property) >= 0, Comparator.comparingInt(PropertyOrder::indexOf));
        move(
                rest,
                ordered,
                property -> property.creatorIndex() >= 0
                        && (!alphabetic || jackson.isOn(JacksonFeature.SORT_CREATOR_PROPERTIES_FIRST)),
                alphabetic && !version3
                        ? Comparator.comparing(BeanProperty::name)
                        : Comparator.comparingInt(BeanProperty::creatorIndex));
        if (!alphabetic
                && rest.stream().filter(property -> property.field() == null).count() > 1) {
            return null;
        }
        ordered.addAll(rest);
        return ordered;
    }

    private static void move(
            List<BeanProperty> from,
            List<BeanProperty> to,
            Predicate<BeanProperty> test,
            Comparator<BeanProperty> order) {
        from.stream().filter(test).sorted(order).forEach(to::add);
        from.removeIf(test);
    }

    private static int indexOf(BeanProperty property) {
        Annotation annotation = property.json().find("JsonProperty");
        return annotation != null && annotation.value("index") instanceof Integer index ? index : -1;
    }
}
