package dev.schematic.processor.read.java.shape.custom;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.Generics;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.shape.library.ForeignClasses;
import dev.schematic.processor.read.java.shape.library.SpringModules;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import org.jspecify.annotations.Nullable;

/** What {@code @JsonSerialize} and its like put in the place of the ordinary rules. */
public record Serializers(Typer typer, RegisteredTypes registered, Jackson jackson, Findings findings) {

    /** By the annotations of a property; null where they change nothing. */
    public @Nullable Type ofUse(JavaType type, UseSite use) {
        JsonAnnotations json = use.shallow();
        boolean content = use.depth() == 1;
        if (!content) {
            String unmodelled = json.has("JsonFilter") ? "JsonFilter" : json.firstUnmodelled();
            if (unmodelled != null) {
                return unmodelled(use.site(), unmodelled);
            } else if (json.isOn("JsonRawValue")) {
                return Scalar.UNKNOWN;
            }
        }
        Type written = byCode(type, use.site(), json, content);
        if (written != null) {
            return written;
        }
        JavaClass as = jackson.treatedAs(json, "JsonSerialize", content);
        if (as != null && type.isClass()) {
            return typer.ofClass(Generics.seenAs(type, as), use, true);
        }
        return json.text("JsonSerialize", "typing", "").equals("STATIC") ? typer.ofClass(type, use, true) : null;
    }

    /** By what the class is, or by its annotations; null where they change nothing. */
    public @Nullable Type ofClass(JavaType type, UseSite use) {
        JavaClass javaClass = type.javaClass();
        if (JacksonClasses.owns(javaClass) && type.isSubtypeOf(jackson.name("databind.JsonNode"))) {
            return jsonNode(javaClass);
        }
        String selfWriting = jackson.isVersion3() ? "databind.JacksonSerializable" : "databind.JsonSerializable";
        if (JacksonClasses.owns(javaClass)
                || type.isSubtypeOf(jackson.name(selfWriting))
                || SpringModules.isRewritten(type)) {
            String cause = javaClass.simpleName() + " is written by code of its own";
            return findings.widen(Tag.CUSTOM_SERIALIZER, use.siteFor(javaClass), cause, ForeignClasses.STATE_IT);
        }
        JsonAnnotations json = jackson.annotationsOf(javaClass);
        if (json.isEmpty()) {
            return null;
        }
        String unmodelled = json.firstUnmodelled();
        if (unmodelled != null) {
            return unmodelled(Site.of(javaClass), unmodelled);
        }
        Type written = byCode(type, Site.of(javaClass), json, false);
        JavaClass as = jackson.treatedAs(json, "JsonSerialize", false);
        return written != null || as == null || as.equals(javaClass)
                ? written
                : typer.ofClass(Generics.seenAs(type, as), use, true);
    }

    /** What stands for null in a property. */
    public Type ofNull(JsonAnnotations json, Site site) {
        JavaClass serializer = jackson.named(json.find("JsonSerialize"), "nullsUsing");
        return serializer == null ? Scalar.NULL : ofSerializer(serializer, null, site);
    }

    private @Nullable Type byCode(JavaType type, Site site, JsonAnnotations json, boolean content) {
        JavaClass serializer = jackson.named(json.find("JsonSerialize"), content ? "contentUsing" : "using");
        String standard = serializer != null && JacksonClasses.owns(serializer) ? serializer.simpleName() : "";
        if (typer.reads()) {
            // Jackson reads a number from the text that it has written. Other serializers say nothing of a request.
            return standard.equals("ToStringSerializer") ? Scalar.STRING : null;
        } else if (serializer != null) {
            return standard.equals(type.simpleName() + "Serializer") ? null : ofSerializer(serializer, type, site);
        }
        JavaType conversion = jackson.conversionIn(json.find("JsonSerialize"), content);
        JavaType converted = conversion == null ? null : conversion.argument(1);
        // One that gives the same class back only tidies the value.
        return converted == null || converted.isSameTypeAs(type) ? null : typer.of(converted, UseSite.plain(site));
    }

    private Type ofSerializer(JavaClass serializer, @Nullable JavaType type, Site site) {
        Type written = registered.writtenBy(serializer, type, site);
        String name = serializer.simpleName();
        String cause = site.describe() + " is written by " + name;
        String fix = "Say what it writes: @SchematicSource(mappings = @Mapping(from = " + name + ".class, to = ...)).";
        return written != null ? written : findings.widen(Tag.CUSTOM_SERIALIZER, site, cause, fix);
    }

    private Type unmodelled(Site site, String annotation) {
        String cause = site.describe() + " has @" + annotation + ", whose effect is decided at run time";
        return findings.widen(Tag.UNMODELLED_ANNOTATION, site, cause, ForeignClasses.STATE_IT);
    }

    private static Type jsonNode(JavaClass node) {
        return switch (node.simpleName()) {
            case "ObjectNode" -> new Type.MapOf(Scalar.STRING, Scalar.UNKNOWN);
            case "ArrayNode" -> new Type.ArrayOf(Scalar.UNKNOWN);
            case "TextNode", "StringNode" -> Scalar.STRING;
            case "BooleanNode" -> Scalar.BOOLEAN;
            default -> Scalar.UNKNOWN;
        };
    }
}
