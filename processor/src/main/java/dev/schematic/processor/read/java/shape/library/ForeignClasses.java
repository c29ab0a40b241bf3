package dev.schematic.processor.read.java.shape.library;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.kotlin.KotlinClass;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Classes that were not made for Jackson's rules about Java beans. */
public final class ForeignClasses {

    /** The way out of a warning about a type that is widened. */
    public static final String STATE_IT = "Say what is written: @SchematicSource(mappings = @Mapping(...)).";

    private final Jackson jackson;
    private final Findings findings;

    /** The names of other serializers that are on the class path, by the package of their annotations. */
    private final Map<String, String> others = new TreeMap<>();

    public ForeignClasses(Jackson jackson, Findings findings) {
        this.jackson = jackson;
        this.findings = findings;
        if (!jackson.settings().confirmsJackson()) {
            addIfPresent("com.google.gson.annotations.", "SerializedName", "Gson");
            addIfPresent("jakarta.json.bind.annotation.", "JsonbProperty", "JSON-B");
            addIfPresent("javax.json.bind.annotation.", "JsonbProperty", "JSON-B");
        }
    }

    private void addIfPresent(String prefix, String annotation, String library) {
        if (jackson.classes().find(prefix + annotation) != null) {
            others.put(prefix, library);
        }
    }

    /** Null for a class that those rules fit. */
    public @Nullable Type of(JavaType type, UseSite use) {
        JavaClass javaClass = type.javaClass();
        String name = javaClass.simpleName();
        if (type.isSubtypeOf("com.google.protobuf.MessageLiteOrBuilder")) {
            String cause = name + " is a protobuf message, whose JSON is not its getters";
            return findings.widen(Tag.FOREIGN_CLASS, use.siteFor(javaClass), cause, STATE_IT);
        }
        String limit = kotlinLimitOf(javaClass);
        if (limit != null) {
            return findings.widen(
                    Tag.FOREIGN_CLASS, use.siteFor(javaClass), name + " is a Kotlin class " + limit, STATE_IT);
        }
        String library = others.isEmpty() ? null : onlyOtherLibraryOf(javaClass);
        if (library == null) {
            return null;
        }
        String cause = name + " has " + library + "'s annotations and none of Jackson's";
        String fix = "If Jackson writes it all the same, say so with -Aschematic.jackson. " + STATE_IT;
        return findings.widen(Tag.FOREIGN_CLASS, use.siteFor(javaClass), cause, fix);
    }

    /** Why our rules do not give its JSON, as a clause that follows "a Kotlin class"; null where they do. */
    private @Nullable String kotlinLimitOf(JavaClass javaClass) {
        KotlinClass kotlin = javaClass.kotlin();
        if (kotlin == null || javaClass.isEnum()) {
            return null;
        } else if (javaClass.has("kotlinx.serialization.Serializable")) {
            return "that Spring may write with kotlinx.serialization";
        } else if (!jackson.followsKotlin(javaClass)) {
            return null;
        } else if (kotlin.equals(KotlinClass.UNREAD)) {
            return "whose metadata cannot be read";
        }
        return kotlin.wrapped() != null && isMoreThanItWraps(javaClass)
                ? "that wraps a value, and has a type id or a function with @JsonValue or @JsonCreator"
                : null;
    }

    /** The functions of a value class are static. So is its constructor, on which an annotation changes nothing. */
    private boolean isMoreThanItWraps(JavaClass valueClass) {
        return jackson.annotationsOf(valueClass).has("JsonTypeInfo")
                || valueClass.members(ElementKind.METHOD).stream()
                        .filter(each -> each.is(Modifier.STATIC) && !each.name().equals("constructor-impl"))
                        .map(method -> jackson.select(method.annotations()))
                        .anyMatch(json -> json.has("JsonValue") || json.has("JsonCreator"));
    }

    private @Nullable String onlyOtherLibraryOf(JavaClass javaClass) {
        String library = null;
        for (JavaClass owner : javaClass.lineage()) {
            List<Annotations> places = new ArrayList<>(List.of(owner.annotations()));
            for (JavaMember member : owner.isPlatform() ? List.<JavaMember>of() : owner.members()) {
                places.add(member.annotations());
            }
            for (Annotations place : places) {
                if (!jackson.select(place).isEmpty()) {
                    return null;
                }
                for (Annotation annotation : place.all()) {
                    String name = annotation.name();
                    library = others.getOrDefault(name.substring(0, name.lastIndexOf('.') + 1), library);
                }
            }
        }
        return library;
    }
}
