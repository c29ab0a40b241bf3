package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.Annotation;
import java.util.List;

/** {@code @JsonIgnoreProperties} and {@code @JsonIncludeProperties}, on a class or where it is used. */
public record NameFilter(JsonAnnotations annotations) {
    public boolean writes(String name) {
        return passes(name, "allowGetters");
    }

    boolean accepts(String name) {
        return passes(name, "allowSetters");
    }

    public boolean listsWhatStays() {
        return annotations.has("JsonIncludeProperties");
    }

    /** The names that {@code @JsonIgnoreProperties} keeps from being written. */
    public List<String> listedAsUnwritten() {
        Annotation ignored = annotations.find("JsonIgnoreProperties");
        return ignored == null || ignored.flag("allowGetters", false) ? List.of() : ignored.texts("value");
    }

    private boolean passes(String name, String exception) {
        Annotation ignored = annotations.find("JsonIgnoreProperties");
        Annotation included = annotations.find("JsonIncludeProperties");
        return (ignored == null
                        || ignored.flag(exception, false)
                        || !ignored.texts("value").contains(name))
                && (included == null || included.texts("value").contains(name));
    }
}
