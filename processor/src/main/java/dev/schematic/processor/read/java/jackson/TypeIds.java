package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The type ids that are written in one place. They follow from the declared type, or from the property where that has
 * {@code @JsonTypeInfo}, and never from the class of the value alone.
 */
public final class TypeIds {
    private static final Map<String, String> DEFAULT_PROPERTIES = Map.of("CLASS", "@class", "MINIMAL_CLASS", "@c");

    private final Jackson jackson;
    private final JavaClass base;
    private final JsonAnnotations settings;
    private final boolean onProperty;
    private final Map<JavaClass, String> names = new HashMap<>();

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

    /** The tag that a class has where it is the declared type itself; null for none. */
    public static @Nullable TypeTag ownTagOf(Jackson jackson, JavaClass javaClass) {
        return ofClass(jackson, javaClass).tagOf(javaClass);
    }

    /** Whether the type is written with something that only its declared type would bring. */
    public static boolean needDeclaredType(Jackson jackson, JavaType type) {
        TypeTag tag = type.isClass() ? ownTagOf(jackson, type.javaClass()) : null;
        return tag != null && tag.inclusion() != TypeTag.Inclusion.EXISTING_PROPERTY;
    }

    /**
     * The type with each argument marked that Jackson cannot know, where it goes by a value's class at run time. A value
     * that stands for a variable gets the ids of the variable's bound, which mostly has none. An array keeps its component.
     */
    public static JavaType withErasedArguments(Jackson jackson, JavaType type) {
        if (!type.isClass() || type.arguments().isEmpty()) {
            return type;
        }
        List<JavaType> bounds = type.javaClass().asRawType().arguments();
        List<JavaType> arguments = new ArrayList<>();
        for (JavaType argument : type.arguments()) {
            boolean keepsIds = needDeclaredType(jackson, bounds.get(arguments.size()));
            arguments.add(
                    keepsIds ? argument : withErasedArguments(jackson, argument).asErased());
        }
        return type.withArguments(arguments);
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
        return isPolymorphic() && (settings.has("JsonTypeIdResolver") || use().equals("CUSTOM"));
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
        String id = isCustom() || actual.isAbstract() ? null : idOf(actual);
        return new TypeTag(inclusion, include.startsWith("WRAPPER") ? "" : property(), id);
    }

    private String property() {
        String stated = settings.text("JsonTypeInfo", "property", "");
        return stated.isEmpty() ? DEFAULT_PROPERTIES.getOrDefault(use(), "@type") : stated;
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
        String name = registeredNames().getOrDefault(actual, nameIn(jackson.annotationsOf(actual)));
        int outerEnd = use().equals("SIMPLE_NAME") ? binaryName.lastIndexOf('$') : -1;
        return name.isEmpty() ? binaryName.substring(Math.max(binaryName.lastIndexOf('.'), outerEnd) + 1) : name;
    }

    /** Whether an annotation gives the class its id, which otherwise is only what the class happens to be called. */
    public boolean names(JavaClass actual) {
        return !registeredNames().getOrDefault(actual, "").isEmpty()
                || !nameIn(jackson.annotationsOf(actual)).isEmpty();
    }

    private static String nameIn(JsonAnnotations annotations) {
        return annotations.text("JsonTypeName", "value", "");
    }

    /** The classes that Jackson finds by itself, each with the first name that it meets for it, which may be empty. */
    private Map<JavaClass, String> registeredNames() {
        if (names.isEmpty()) {
            registerListed(onProperty ? settings : JsonAnnotations.NONE);
            register(base, "", onProperty ? jackson.ownAnnotationsOf(base) : settings);
        }
        return names;
    }

    private void register(JavaClass type, String listedName, JsonAnnotations annotations) {
        String earlier = names.get(type);
        if (earlier == null || earlier.isEmpty()) {
            names.put(type, listedName.isEmpty() ? nameIn(annotations) : listedName);
        }
        if (earlier != null) {
            return;
        }
        registerListed(annotations);
        if (jackson.isVersion3() && !annotations.has("JsonSubTypes")) {
            for (JavaClass permitted : type.permittedSubclasses()) {
                register(permitted, "", jackson.ownAnnotationsOf(permitted));
            }
        }
    }

    private void registerListed(JsonAnnotations annotations) {
        for (Annotation entry : annotations.subtypeEntries()) {
            JavaClass subtype = jackson.classes().namedIn(entry, "value");
            if (subtype != null) {
                JsonAnnotations own = jackson.ownAnnotationsOf(subtype);
                register(subtype, entry.text("name", ""), own);
                entry.texts("names").forEach(name -> register(subtype, name, own));
            }
        }
    }
}
