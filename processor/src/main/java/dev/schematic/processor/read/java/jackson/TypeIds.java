package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The type ids that are written in one place. They follow from the declared type, or from the property where that has
 * {@code @JsonTypeInfo}, and never from the class of the value alone.
 */
public final class TypeIds {
    private final Jackson jackson;
    private final JavaClass base;
    private final JsonAnnotations settings;
    private final boolean onProperty;
    private @Nullable Map<JavaClass, String> registeredNames;

    private TypeIds(Jackson jackson, JavaClass base, JsonAnnotations settings, boolean onProperty) {
        this.jackson = jackson;
        this.base = base;
        this.settings = settings;
        this.onProperty = onProperty;
    }

    public static TypeIds ofClass(Jackson jackson, JavaClass base) {
        return new TypeIds(jackson, base, jackson.annotationsOf(base), false);
    }

    public static TypeIds ofProperty(Jackson jackson, JavaClass base, JsonAnnotations property) {
        return property.has("JsonTypeInfo") ? new TypeIds(jackson, base, property, true) : ofClass(jackson, base);
    }

    /** As where the declared type is lost. */
    public TypeIds none() {
        return new TypeIds(jackson, base, JsonAnnotations.NONE, false);
    }

    public JsonAnnotations settings() {
        return settings;
    }

    public boolean isOnProperty() {
        return onProperty;
    }

    public boolean isPolymorphic() {
        return !use().equals("NONE");
    }

    /** Whether code of the user's makes the ids. */
    public boolean isCustom() {
        return settings.has("JsonTypeIdResolver") || use().equals("CUSTOM");
    }

    private String use() {
        return settings.text("JsonTypeInfo", "use", "NONE");
    }

    /** Null where no id is written. */
    public @Nullable TypeTag tagOf(JavaClass actual) {
        String include = settings.text("JsonTypeInfo", "include", "PROPERTY");
        if (!isPolymorphic() || use().equals("DEDUCTION") || include.equals("NOTHING")) {
            return null;
        }
        TypeTag.Inclusion inclusion =
                TypeTag.Inclusion.valueOf(include.equals("EXTERNAL_PROPERTY") && !onProperty ? "PROPERTY" : include);
        return new TypeTag(
                inclusion,
                include.startsWith("WRAPPER") ? "" : property(),
                isCustom() || actual.isAbstract() ? null : idOf(actual));
    }

    private String property() {
        String stated = settings.text("JsonTypeInfo", "property", "");
        return !stated.isEmpty()
                ? stated
                : switch (use()) {
                    case "CLASS" -> "@class";
                    case "MINIMAL_CLASS" -> "@c";
                    default -> "@type";
                };
    }

    private String idOf(JavaClass actual) {
        String binaryName = actual.binaryName();
        if (use().equals("CLASS")) {
            return binaryName;
        } else if (use().equals("MINIMAL_CLASS")) {
            String basePackage = base.packageName();
            return !basePackage.isEmpty() && binaryName.startsWith(basePackage + ".")
                    ? binaryName.substring(basePackage.length())
                    : binaryName;
        }
        String name = registeredNames()
                .getOrDefault(actual, jackson.annotationsOf(actual).text("JsonTypeName", "value", ""));
        if (!name.isEmpty()) {
            return name;
        }
        return binaryName.substring(
                Math.max(binaryName.lastIndexOf('.'), use().equals("SIMPLE_NAME") ? binaryName.lastIndexOf('$') : -1)
                        + 1);
    }

    /** Whether an annotation gives the class its id, which otherwise is only what the class happens to be called. */
    public boolean names(JavaClass actual) {
        return !registeredNames().getOrDefault(actual, "").isEmpty()
                || !jackson.annotationsOf(actual)
                        .text("JsonTypeName", "value", "")
                        .isEmpty();
    }

    /** The classes that Jackson finds by itself, each with the first name that it meets for it, which may be empty. */
    private Map<JavaClass, String> registeredNames() {
        if (registeredNames == null) {
            Map<JavaClass, String> names = new HashMap<>();
            if (onProperty) {
                registerListed(settings, names);
            }
            register(base, "", onProperty ? jackson.ownAnnotationsOf(base) : settings, names);
            registeredNames = names;
        }
        return registeredNames;
    }

    private void register(
            JavaClass type, String listedName, JsonAnnotations annotations, Map<JavaClass, String> names) {
        String earlier = names.get(type);
        if (earlier == null || earlier.isEmpty()) {
            names.put(type, listedName.isEmpty() ? annotations.text("JsonTypeName", "value", "") : listedName);
        }
        if (earlier != null) {
            return;
        }
        registerListed(annotations, names);
        if (jackson.isVersion3() && !annotations.has("JsonSubTypes")) {
            for (JavaClass permitted : type.permittedSubclasses()) {
                register(permitted, "", jackson.ownAnnotationsOf(permitted), names);
            }
        }
    }

    private void registerListed(JsonAnnotations annotations, Map<JavaClass, String> names) {
        for (Annotation entry : annotations.subtypeEntries()) {
            JavaClass subtype = jackson.classes().namedIn(entry, "value");
            if (subtype != null) {
                JsonAnnotations own = jackson.ownAnnotationsOf(subtype);
                register(subtype, entry.text("name", ""), own, names);
                entry.texts("names").forEach(name -> register(subtype, name, own, names));
            }
        }
    }
}
