package dev.schematic.processor.read.java.wire;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import org.jspecify.annotations.Nullable;

/** What {@code @JsonSerialize} and its like put in the place of the ordinary rules. */
final class Serializers {
    /** Jackson refuses to write these without a module of their own. */
    private static final String JODA_TIME = "org.joda.time.";

    private final Wire wire;

    Serializers(Wire wire) {
        this.wire = wire;
    }

    /** By the annotations of a property; null where they change nothing. */
    @Nullable
    Type ofUse(JavaType type, Use use) {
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
                named(serialize, content ? "contentUsing" : "using"),
                named(serialize, content ? "contentConverter" : "converter"));
        if (written != null) {
            return written;
        }
        JavaClass as = writtenAs(json, content);
        if (as != null && type.isClass()) {
            return wire.types.ofClass(Generics.seenAs(type, as), use, true);
        }
        return json.text("JsonSerialize", "typing", "").equals("STATIC") ? wire.types.ofClass(type, use, true) : null;
    }

    /** By what the class is, or by its annotations; null where they change nothing. */
    @Nullable
    Type ofClass(JavaType type, Use use) {
        JavaClass javaClass = type.javaClass();
        if (Jackson.owns(javaClass) && type.isSubtypeOf(wire.jackson.name("databind.JsonNode"))) {
            return jsonNode(javaClass);
        }
        Site site = javaClass.isOwn() ? Site.of(javaClass) : use.site();
        if (Jackson.owns(javaClass)
                || type.isSubtypeOf(wire.jackson.name(
                        wire.jackson.isVersion3() ? "databind.JacksonSerializable" : "databind.JsonSerializable"))
                || javaClass.name().startsWith(JODA_TIME)
                || SpringModules.isRewritten(type)) {
            return wire.findings.widen(
                    Tag.CUSTOM_SERIALIZER,
                    site,
                    javaClass.simpleName() + " is written by code of its own",
                    WireTypes.STATE_IT);
        }
        JsonAnnotations json = wire.jackson.annotationsOf(javaClass);
        if (json.isEmpty()) {
            return null;
        }
        String unmodelled = json.firstUnmodelled();
        if (unmodelled != null) {
            return unmodelled(Site.of(javaClass), unmodelled);
        }
        Annotation serialize = json.find("JsonSerialize");
        Type written = byCode(type, Site.of(javaClass), named(serialize, "using"), named(serialize, "converter"));
        JavaClass as = writtenAs(json, false);
        return written != null || as == null || as.equals(javaClass)
                ? written
                : wire.types.ofClass(Generics.seenAs(type, as), use, true);
    }

    /** What stands for null in a property. */
    Type ofNull(JsonAnnotations json, Site site) {
        JavaClass serializer = named(json.find("JsonSerialize"), "nullsUsing");
        return serializer == null ? Scalar.NULL : ofSerializer(serializer, site);
    }

    /** The class in a member of an annotation, unless it is Jackson's way of saying none. */
    @Nullable
    JavaClass named(@Nullable Annotation annotation, String member) {
        JavaClass named = wire.classes.namedIn(annotation, member);
        return named == null
                        || named.name().equals("java.lang.Void")
                        || (Jackson.owns(named) && named.simpleName().equals("None"))
                ? null
                : named;
    }

    private @Nullable JavaClass writtenAs(JsonAnnotations json, boolean content) {
        JavaClass as = named(json.find("JsonSerialize"), content ? "contentAs" : "as");
        return as != null ? as : named(json.find("JsonSerializeAs"), content ? "content" : "value");
    }

    private @Nullable Type byCode(
            JavaType type, Site site, @Nullable JavaClass serializer, @Nullable JavaClass converter) {
        if (serializer != null) {
            boolean standard =
                    Jackson.owns(serializer) && serializer.simpleName().equals(type.simpleName() + "Serializer");
            return standard ? null : ofSerializer(serializer, site);
        }
        JavaType conversion =
                converter == null ? null : converter.asRawType().as(wire.jackson.name("databind.util.Converter"));
        // One that gives the same class back only tidies the value.
        return conversion == null || conversion.arguments().get(1).isSameTypeAs(type)
                ? null
                : wire.types.of(conversion.arguments().get(1), Use.plain(site));
    }

    private Type ofSerializer(JavaClass serializer, Site site) {
        Type mapped = wire.mapped.of(serializer.asRawType(), Use.plain(site));
        if (mapped != null) {
            return mapped;
        } else if (Jackson.owns(serializer) && serializer.simpleName().equals("ToStringSerializer")) {
            return Scalar.STRING;
        } else if (Jackson.owns(serializer) && serializer.simpleName().equals("NullSerializer")) {
            return Scalar.NULL;
        }
        return wire.findings.widen(
                Tag.CUSTOM_SERIALIZER,
                site,
                site.describe() + " is written by " + serializer.simpleName(),
                "Say what it writes: @SchematicSource(mappings = @Mapping(from = " + serializer.simpleName()
                        + ".class, to = ...)).");
    }

    private Type unmodelled(Site site, String annotation) {
        return wire.findings.widen(
                Tag.UNMODELLED_ANNOTATION,
                site,
                site.describe() + " has @" + annotation + ", whose effect is decided at run time",
                WireTypes.STATE_IT);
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
