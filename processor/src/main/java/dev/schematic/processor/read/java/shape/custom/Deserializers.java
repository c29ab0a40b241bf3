package dev.schematic.processor.read.java.shape.custom;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Generics;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.settings.RegisteredCode;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import org.jspecify.annotations.Nullable;

/** What {@code @JsonDeserialize} puts in the place of the ordinary rules. */
public record Deserializers(
        Typer typer, MappedTypes mapped, RegisteredTypes registered, Jackson jackson, Findings findings) {
    /** By the annotations of a property, and then by those of its class; null where they change nothing. */
    public @Nullable Type of(JavaType type, UseSite use) {
        Type own = use.json().isEmpty() ? null : by(use.shallow(), use.depth() == 1, type, use, use.site());
        if (own != null || type.isBuiltIn() || mapped.of(type, use) != null) {
            return own;
        }
        JsonAnnotations json = jackson.annotationsOf(type.javaClass());
        Type ofClass = json.isEmpty() ? null : by(json, false, type, use, use.siteFor(type.javaClass()));
        return ofClass == null && type.isEnum() ? new EnumRequests(typer, jackson).of(type, use) : ofClass;
    }

    /** Whether what a property's serializer writes is what a request should hold too. A conversion is for writing alone. */
    public boolean followsSerializer(UseSite use) {
        Annotation serialize = use.json().find("JsonSerialize");
        return serialize == null
                || jackson.named(serialize, "using") != null
                || jackson.named(serialize, "contentUsing") != null
                || use.json().isOn("JsonRawValue");
    }

    private @Nullable Type by(JsonAnnotations json, boolean content, JavaType type, UseSite use, Site site) {
        Annotation deserialize = json.find("JsonDeserialize");
        JavaClass deserializer = jackson.named(deserialize, content ? "contentUsing" : "using");
        JavaType conversion = jackson.conversionIn(deserialize, content);
        if (deserializer != null && !JacksonClasses.owns(deserializer)) {
            JavaClass serializer = jackson.named(json.find("JsonSerialize"), content ? "contentUsing" : "using");
            return ofDeserializer(deserializer, serializer, type, use, site);
        } else if (conversion != null && !conversion.argument(0).isSameTypeAs(type)) {
            return typer.ofValue(conversion.argument(0), UseSite.plain(site));
        }
        JavaClass as = jackson.treatedAs(json, "JsonDeserialize", content);
        if (as == null || as.isPlatform() || !type.isClass() || as.equals(type.javaClass())) {
            return null;
        }
        return as.isSubtypeOf(type.name()) ? typer.ofClass(Generics.seenAs(type, as), use, false) : null;
    }

    private Type ofDeserializer(
            JavaClass deserializer, @Nullable JavaClass serializer, JavaType type, UseSite use, Site site) {
        Type read = mapped.of(deserializer.asRawType(), UseSite.plain(site));
        if (read == null) {
            boolean isPlain = type.isClass() ? type.javaClass().isPlatform() : type.isPrimitive();
            Type plain = serializer == null && isPlain && type.arguments().isEmpty()
                    ? typer.ofClass(type, use, false)
                    : null;
            Type written = serializer == null ? plain : registered.writtenBy(serializer, type, site);
            read = ParserCalls.readBy(RegisteredCode.of(deserializer), written);
        }
        String name = deserializer.simpleName();
        String cause = "In a request, " + site.describe() + " is read by " + name;
        String fix = "Say what it reads: @SchematicSource(mappings = @Mapping(from = " + name + ".class, to = ...)).";
        return read != null ? read : findings.widen(Tag.CUSTOM_DESERIALIZER, site, cause, fix);
    }
}
