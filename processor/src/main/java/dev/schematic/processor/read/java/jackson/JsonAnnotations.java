package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.Annotation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Jackson's annotations on a class or property, by simple name. */
public record JsonAnnotations(Map<String, Annotation> bySimpleName) {
    public static final JsonAnnotations NONE = new JsonAnnotations(Map.of());

    public @Nullable Annotation find(String simpleName) {
        return bySimpleName.get(simpleName);
    }

    public boolean has(String simpleName) {
        return bySimpleName.containsKey(simpleName);
    }

    public boolean isEmpty() {
        return bySimpleName.isEmpty();
    }

    /** Whether a marker such as {@code @JsonIgnore} is there and not switched off. */
    public boolean isOn(String simpleName) {
        Annotation marker = find(simpleName);
        return marker != null && marker.flag("value", true) && marker.flag("enabled", true);
    }

    public String text(String simpleName, String member, String fallback) {
        Annotation annotation = find(simpleName);
        return annotation == null ? fallback : annotation.text(member, fallback);
    }

    /** The shape in {@code @JsonFormat}; {@code ANY} where there is none. */
    public String shape() {
        return text("JsonFormat", "shape", "ANY");
    }

    /** The constant of {@code JsonInclude.Include} that is stated, in the older spelling too; otherwise empty. */
    public String inclusion() {
        String stated = has("JsonInclude") ? text("JsonInclude", "value", "ALWAYS") : "USE_DEFAULTS";
        stated = stated.equals("USE_DEFAULTS") ? text("JsonSerialize", "include", "DEFAULT_INCLUSION") : stated;
        return stated.equals("DEFAULT_INCLUSION") ? "" : stated;
    }

    /** The entries of {@code @JsonSubTypes}. */
    List<Annotation> subtypeEntries() {
        Annotation listed = find("JsonSubTypes");
        return listed == null ? List.of() : listed.annotations("value");
    }

    /** Whether {@code @JsonFormat} switches the feature on. */
    public boolean enables(String feature) {
        Annotation format = find("JsonFormat");
        return format != null && format.texts("with").contains(feature);
    }

    /** The first in alphabetical order whose effect we cannot tell, or null. */
    public @Nullable String firstUnmodelled() {
        String first = null;
        for (String name : bySimpleName.keySet()) {
            if (!AnnotationMembers.knows(name) && (first == null || name.compareTo(first) < 0)) {
                first = name;
            }
        }
        return first;
    }

    public JsonAnnotations only(String... simpleNames) {
        Map<String, Annotation> kept = new HashMap<>(bySimpleName);
        kept.keySet().retainAll(List.of(simpleNames));
        return new JsonAnnotations(kept);
    }

    /** These, and those of the weaker ones that these lack. */
    public JsonAnnotations then(JsonAnnotations weaker) {
        if (isEmpty() || weaker.isEmpty()) {
            return isEmpty() ? weaker : this;
        }
        Map<String, Annotation> merged = new HashMap<>(weaker.bySimpleName);
        merged.putAll(bySimpleName);
        return new JsonAnnotations(merged);
    }
}
