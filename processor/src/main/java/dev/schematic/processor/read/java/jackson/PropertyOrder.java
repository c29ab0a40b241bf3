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
        JsonAnnotations json = bean.annotations();
        boolean alphabetic = jackson.isOn(JacksonFeature.SORT_PROPERTIES_ALPHABETICALLY)
                || json.flag("JsonPropertyOrder", "alphabetic");
        Comparator<BeanProperty> byName = Comparator.comparing(BeanProperty::name);
        List<BeanProperty> rest = new ArrayList<>(bean.written());
        rest.sort(alphabetic ? byName : Comparator.comparing(BeanProperty::explicitlyNamed));
        List<BeanProperty> ordered = new ArrayList<>();
        for (String name : json.texts("JsonPropertyOrder", "value")) {
            boolean byJsonName = Bean.find(rest, name) != null;
            ordered.addAll(take(rest, each -> name.equals(byJsonName ? each.name() : each.implicitName()), byName));
        }
        ordered.addAll(take(rest, each -> indexOf(each) >= 0, Comparator.comparingInt(PropertyOrder::indexOf)));
        if (!alphabetic || jackson.isOn(JacksonFeature.SORT_CREATOR_PROPERTIES_FIRST)) {
            Comparator<BeanProperty> byIndex = Comparator.comparingInt(BeanProperty::creatorIndex);
            ordered.addAll(take(
                    rest, each -> each.creatorIndex() >= 0, alphabetic && !jackson.isVersion3() ? byName : byIndex));
        }
        ordered.addAll(rest);
        return alphabetic || rest.stream().filter(each -> each.field() == null).count() <= 1 ? ordered : null;
    }

    private static List<BeanProperty> take(
            List<BeanProperty> from, Predicate<BeanProperty> test, Comparator<BeanProperty> order) {
        List<BeanProperty> taken = from.stream().filter(test).sorted(order).toList();
        from.removeIf(test);
        return taken;
    }

    private static int indexOf(BeanProperty property) {
        Annotation annotation = property.json().find("JsonProperty");
        return annotation != null && annotation.value("index") instanceof Integer index ? index : -1;
    }
}
