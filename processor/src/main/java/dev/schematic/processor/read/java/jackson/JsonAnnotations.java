package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Jackson's annotations on a class or property, by simple name. */
public record JsonAnnotations(Map<String, Annotation> bySimpleName) {
    public static final JsonAnnotations NONE = new JsonAnnotations(Map.of());

    /** A {@code @JsonFormat} that no source spells out, but that a setting comes to. */
    public static JsonAnnotations format(String member, String value) {
        Annotation format = new Annotation(JacksonClasses.annotationName("JsonFormat"), Map.of(member, value));
        return new JsonAnnotations(Map.of("JsonFormat", format));
    }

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

    public List<String> texts(String simpleName, String member) {
        Annotation annotation = find(simpleName);
        return annotation == null ? List.of() : annotation.texts(member);
    }

    /** Whether a member is written out as true. */
    public boolean flag(String simpleName, String member) {
        Annotation annotation = find(simpleName);
        return annotation != null && annotation.flag(member, false);
    }

    /** The shape in {@code @JsonFormat}; {@code ANY} where there is none. */
    public String shape() {
        return text("JsonFormat", "shape", "ANY");
    }

    /** Whether {@code @JsonFormat} has a pattern. */
    public boolean hasPattern() {
        return !text("JsonFormat", "pattern", "").isEmpty();
    }

    /** The constant of {@code JsonInclude.Include} that is stated, in the older spelling too; otherwise empty. */
    public String inclusion() {
        String stated = has("JsonInclude") ? text("JsonInclude", "value", "ALWAYS") : "USE_DEFAULTS";
        stated = stated.equals("USE_DEFAULTS") ? text("JsonSerialize", "include", "DEFAULT_INCLUSION") : stated;
        return stated.equals("DEFAULT_INCLUSION") ? "" : stated;
    }

    /** Whether every value but null is sure to be written under this constant of {@code JsonInclude.Include}. */
    public static boolean keepsAllButNull(String inclusion) {
        return inclusion.equals("ALWAYS") || inclusion.equals("NON_NULL") || inclusion.equals("NON_ABSENT");
    }

    /** The entries of {@code @JsonSubTypes}. */
    List<Annotation> subtypeEntries() {
        Annotation listed = find("JsonSubTypes");
        return listed == null ? List.of() : listed.annotations("value");
    }

    /** Whether {@code @JsonIgnoreProperties} and {@code @JsonIncludeProperties} let a property be written. */
    public boolean writes(String name) {
        return lets(name, "allowGetters");
    }

    boolean accepts(String name) {
        return lets(name, "allowSetters");
    }

    private boolean lets(String name, String exception) {
        boolean ignored = texts("JsonIgnoreProperties", "value").contains(name);
        return (!ignored || flag("JsonIgnoreProperties", exception))
                && (!has("JsonIncludeProperties")
                        || texts("JsonIncludeProperties", "value").contains(name));
    }

    /** Whether this {@code @JsonIdentityInfo} takes one of the object's own properties for its id. */
    public static boolean usesOwnProperty(Annotation identity) {
        return identity.types("generator").toString().endsWith(".PropertyGenerator]");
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
