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
public final class Deserializers {
    private final Typer typer;
    private final MappedTypes mapped;
    private final RegisteredTypes registered;
    private final Jackson jackson;
    private final Findings findings;

    public Deserializers(
            Typer typer, MappedTypes mapped, RegisteredTypes registered, Jackson jackson, Findings findings) {
        this.typer = typer;
        this.mapped = mapped;
        this.registered = registered;
        this.jackson = jackson;
        this.findings = findings;
    }

    /** By the annotations of a property, and then by those of its class; null where they change nothing. */
    public @Nullable Type of(JavaType type, UseSite use) {
        Type own = use.json().isEmpty() ? null : by(use.shallow(), use.depth() == 1, type, use, use.site());
        if (own != null || !type.isClass() || type.javaClass().isPlatform() || mapped.of(type, use) != null) {
            return own;
        }
        JsonAnnotations json = jackson.annotationsOf(type.javaClass());
        Site site = type.javaClass().isOwn() ? Site.of(type.javaClass()) : use.site();
        Type ofClass = json.isEmpty() ? null : by(json, false, type, use, site);
        return ofClass == null && type.javaClass().isEnum() ? new EnumRequests(typer, jackson).of(type, use) : ofClass;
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
        JavaClass converter = jackson.named(deserialize, content ? "contentConverter" : "converter");
        JavaClass as = jackson.named(deserialize, content ? "contentAs" : "as");
        as = as != null ? as : jackson.named(json.find("JsonDeserializeAs"), content ? "content" : "value");
        JavaType conversion =
                converter == null ? null : converter.asRawType().as(jackson.name("databind.util.Converter"));
        if (deserializer != null && !JacksonClasses.owns(deserializer)) {
            JavaClass serializer = jackson.named(json.find("JsonSerialize"), content ? "contentUsing" : "using");
            return ofDeserializer(deserializer, serializer, type, use, site);
        } else if (conversion != null && !conversion.arguments().get(0).isSameTypeAs(type)) {
            return typer.ofValue(conversion.arguments().get(0), UseSite.plain(site));
        }
        return as == null
                        || as.isPlatform()
                        || !type.isClass()
                        || as.equals(type.javaClass())
                        || !as.isSubtypeOf(type.name())
                ? null
                : typer.ofClass(Generics.seenAs(type, as), use, false);
    }

    private Type ofDeserializer(
            JavaClass deserializer, @Nullable JavaClass serializer, JavaType type, UseSite use, Site site) {
        Type read = mapped.of(deserializer.asRawType(), UseSite.plain(site));
        boolean isBuiltIn = type.kind().isPrimitive()
                || (type.isClass()
                        && type.javaClass().isPlatform()
                        && type.arguments().isEmpty());
        if (read == null) {
            read = ParserCalls.readBy(
                    RegisteredCode.of(deserializer),
                    serializer != null
                            ? registered.writtenBy(serializer, type, site)
                            : isBuiltIn ? typer.ofClass(type, use, false) : null);
        }
        if (read != null) {
            return read;
        }
        return findings.widen(
                Tag.CUSTOM_DESERIALIZER,
                site,
                "In a request, " + site.describe() + " is read by " + deserializer.simpleName(),
                "Say what it reads: @SchematicSource(mappings = @Mapping(from = " + deserializer.simpleName()
                        + ".class, to = ...)).");
    }
}
