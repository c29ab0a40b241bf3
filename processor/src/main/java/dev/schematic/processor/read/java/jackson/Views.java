package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.model.ViewMembership;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@code @JsonView} says. */
public record Views(Jackson jackson) {
    private static final ViewMembership IN_NO_VIEW = new ViewMembership(List.of());

    public ViewMembership of(Bean bean, BeanProperty property) {
        Annotation views = property.json().then(bean.annotations()).find("JsonView");
        if (views == null) {
            return jackson.isOn(JacksonFeature.DEFAULT_VIEW_INCLUSION) ? ViewMembership.ALWAYS : IN_NO_VIEW;
        }
        List<JavaClass> listed = jackson.classes().listedIn(views, "value");
        return new ViewMembership(listed.stream().map(Views::viewOf).toList());
    }

    /** The view that the annotation on a handler or its parameter makes active, or null. */
    public ViewMembership.@Nullable View activeIn(Annotations annotations) {
        JavaClass view = jackson.classes().namedIn(jackson.select(annotations).find("JsonView"), "value");
        return view == null ? null : viewOf(view);
    }

    private static ViewMembership.View viewOf(JavaClass view) {
        Set<String> includes = new HashSet<>(view.ancestorNames());
        includes.add(view.name());

        return new ViewMembership.View(view.name(), view.simpleName(), view.nestedName(), includes);
    }
}
