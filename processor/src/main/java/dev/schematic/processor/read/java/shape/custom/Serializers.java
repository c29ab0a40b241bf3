package dev.schematic.processor.read.java.shape.custom;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Generics;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Direction;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.shape.library.SpringModules;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import org.jspecify.annotations.Nullable;

/** What {@code @JsonSerialize} and its like put in the place of the ordinary rules. */
public final class Serializers {
    private static final String STATE_IT = "Say what is written: @SchematicSource(mappings = @Mapping(...)).";

    private final Direction direction;
    private final Typer typer;
    private final RegisteredTypes registered;
    private final Jackson jackson;
    private final Findings findings;

    public Serializers(
            Direction direction, Typer typer, RegisteredTypes registered, Jackson jackson, Findings findings) {
        this.direction = direction;
        this.typer = typer;
        this.registered = registered;
        this.jackson = jackson;
        this.findings = findings;
    }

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
        Annotation serialize = json.find("JsonSerialize");
        Type written = byCode(
                type,
                use.site(),
                jackson.named(serialize, content ? "contentUsing" : "using"),
                jackson.named(serialize, content ? "contentConverter" : "converter"));
        if (written != null) {
            return written;
        }
        JavaClass as = writtenAs(json, content);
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
        Site site = javaClass.isOwn() ? Site.of(javaClass) : use.site();
        if (JacksonClasses.owns(javaClass)
                || type.isSubtypeOf(jackson.name(
                        jackson.isVersion3() ? "databind.JacksonSerializable" : "databind.JsonSerializable"))
                || SpringModules.isRewritten(type)) {
            return findings.widen(
                    Tag.CUSTOM_SERIALIZER, site, javaClass.simpleName() + " is written by code of its own", STATE_IT);
        }
        JsonAnnotations json = jackson.annotationsOf(javaClass);
        if (json.isEmpty()) {
            return null;
        }
        String unmodelled = json.firstUnmodelled();
        if (unmodelled != null) {
            return unmodelled(Site.of(javaClass), unmodelled);
        }
        Annotation serialize = json.find("JsonSerialize");
        Type written = byCode(
                type, Site.of(javaClass), jackson.named(serialize, "using"), jackson.named(serialize, "converter"));
        JavaClass as = writtenAs(json, false);
        return written != null || as == null || as.equals(javaClass)
                ? written
                : typer.ofClass(Generics.seenAs(type, as), use, true);
    }

    /** What stands for null in a property. */
    public Type ofNull(JsonAnnotations json, Site site) {
        JavaClass serializer = jackson.named(json.find("JsonSerialize"), "nullsUsing");
        return serializer == null ? Scalar.NULL : ofSerializer(serializer, null, site);
    }

    private @Nullable JavaClass writtenAs(JsonAnnotations json, boolean content) {
        JavaClass as = jackson.named(json.find("JsonSerialize"), content ? "contentAs" : "as");
        return as != null ? as : jackson.named(json.find("JsonSerializeAs"), content ? "content" : "value");
    }

    private @Nullable Type byCode(
            JavaType type, Site site, @Nullable JavaClass serializer, @Nullable JavaClass converter) {
        if (direction == Direction.READ) {
            // Jackson reads a number from the text that it has written. Other serializers say nothing of a request.
            return serializer != null
                            && JacksonClasses.owns(serializer)
                            && serializer.simpleName().equals("ToStringSerializer")
                    ? Scalar.STRING
                    : null;
        } else if (serializer != null) {
            boolean standard =
                    JacksonClasses.owns(serializer) && serializer.simpleName().equals(type.simpleName() + "Serializer");
            return standard ? null : ofSerializer(serializer, type, site);
        }
        JavaType conversion =
                converter == null ? null : converter.asRawType().as(jackson.name("databind.util.Converter"));
        // One that gives the same class back only tidies the value.
        return conversion == null || conversion.arguments().get(1).isSameTypeAs(type)
                ? null
                : typer.of(conversion.arguments().get(1), UseSite.plain(site));
    }

    private Type ofSerializer(JavaClass serializer, @Nullable JavaType type, Site site) {
        Type written = registered.writtenBy(serializer, type, site);
        if (written != null) {
            return written;
        }
        return findings.widen(
                Tag.CUSTOM_SERIALIZER,
                site,
                site.describe() + " is written by " + serializer.simpleName(),
                "Say what it writes: @SchematicSource(mappings = @Mapping(from = " + serializer.simpleName()
                        + ".class, to = ...)).");
    }

    private Type unmodelled(Site site, String annotation) {
        return findings.widen(
                Tag.UNMODELLED_ANNOTATION,
                site,
                site.describe() + " has @" + annotation + ", whose effect is decided at run time",
                STATE_IT);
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
