package dev.schematic.processor.read.java.spring.handler;

import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.ViewMembership;
import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.ContainerKinds;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.Views;
import dev.schematic.processor.read.java.shape.Shapes;
import dev.schematic.processor.read.java.shape.library.RootWrapping;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JSON that Spring's message converter has Jackson write and read. */
public record JsonBodies(Shapes shapes, Jackson jackson) {

    /** A whole document. Only a container keeps its declared type there. */
    public Type written(JavaType type, Site site) {
        Type value = isContainer(type) ? shapes.written(type, site) : shapes.writtenByClass(type, site);
        return new RootWrapping(jackson).written(value, type, site);
    }

    /** A document that Jackson is given without its declared type. */
    public Type writtenByClass(JavaType type, Site site) {
        return new RootWrapping(jackson).written(shapes.writtenByClass(type, site), type, site);
    }

    /** What Jackson merely iterates over is none, though it is written as an array. A stream's items always get their ids. */
    private boolean isContainer(JavaType type) {
        if (type.isArray()
                || Wrappers.isAny(List.of("java.util.Collection", "java.util.Map", "java.util.stream.Stream"), type)) {
            return true;
        } else if (type.name().equals("java.util.Optional")) {
            // Spring's converter for Jackson 2 takes it for a container, and the one for Jackson 3 does not.
            return !jackson.isVersion3();
        }
        ContainerKinds kinds = new ContainerKinds(jackson);
        JavaClass declared = type.isClass() ? type.javaClass() : null;
        boolean ofLibrary = declared != null && !declared.isPlatform() && !declared.isOwn();
        return ofLibrary && !kinds.isReference(type) && (kinds.elementOf(type) != null || kinds.mapOf(type) != null);
    }

    public Type read(JavaType type, Site site) {
        return new RootWrapping(jackson).read(shapes.read(type, site).nonNull(), type, site);
    }

    /** Whether Jackson's converter, and not the one for text, takes the type where JSON is asked for. */
    public boolean isQuotedText(JavaType type) {
        return jackson.settings().mapper().takesText()
                && Application.isServlet(jackson.classes())
                && Wrappers.isText(type);
    }

    /** The view that {@code @JsonView} on a handler or its parameter makes active, or null. */
    public ViewMembership.@Nullable View viewIn(Annotations annotations) {
        return new Views(jackson).activeIn(annotations);
    }
}
