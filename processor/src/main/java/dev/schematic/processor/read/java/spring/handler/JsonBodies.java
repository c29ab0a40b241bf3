package dev.schematic.processor.read.java.spring.handler;

import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.ViewMembership;
import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.flow.RequestValues;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.ContainerKinds;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.Views;
import dev.schematic.processor.read.java.nullness.NullPolicy;
import dev.schematic.processor.read.java.shape.Shapes;
import dev.schematic.processor.read.java.shape.library.RootWrapping;
import java.util.List;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** The JSON that Spring's message converter has Jackson write and read. */
public final class JsonBodies {
    private final Shapes shapes;
    private final Jackson jackson;
    private final NullPolicy nulls;

    public JsonBodies(Shapes shapes, Jackson jackson, NullPolicy nulls) {
        this.shapes = shapes;
        this.jackson = jackson;
        this.nulls = nulls;
    }

    /** A whole document. Only a container keeps its declared type there. */
    public Type written(JavaType type, Site site) {
        return new RootWrapping(jackson)
                .written(
                        isContainer(type) ? shapes.written(type, site) : shapes.writtenByClass(type, site), type, site);
    }

    /** A document that Jackson is given without its declared type. */
    public Type writtenByClass(JavaType type, Site site) {
        return new RootWrapping(jackson).written(shapes.writtenByClass(type, site), type, site);
    }

    /** What Jackson merely iterates over is none, though it is written as an array. A stream's items always get their ids. */
    private boolean isContainer(JavaType type) {
        if (type.kind() == TypeKind.ARRAY
                || Wrappers.isAny(List.of("java.util.Collection", "java.util.Map", "java.util.stream.Stream"), type)) {
            return true;
        } else if (type.name().equals("java.util.Optional")) {
            // Spring's converter for Jackson 2 takes it for a container, and the one for Jackson 3 does not.
            return !jackson.isVersion3();
        }
        ContainerKinds kinds = new ContainerKinds(jackson);
        boolean ofLibrary = type.isClass()
                && !type.javaClass().isPlatform()
                && !type.javaClass().isOwn();
        return ofLibrary && !kinds.isReference(type) && (kinds.elementOf(type) != null || kinds.mapOf(type) != null);
    }

    /** The properties that Jackson writes for a class. */
    public List<BeanProperty> propertiesOf(JavaClass type) {
        return jackson.beanOf(type).written();
    }

    /** One element of a stream that is collected into an array. */
    public Type element(JavaType type, Site site) {
        return shapes.written(type, site).nonNull();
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

    /** The name in a request's JSON of the property that fills a field; null where there is none. */
    public @Nullable String nameInRequests(JavaClass bean, JavaMember field) {
        BeanProperty property = RequestValues.propertyOf(jackson, bean, field);
        return property == null ? null : property.name();
    }

    public boolean isNullable(JavaType type) {
        return nulls.isNullable(type);
    }

    /** The view that {@code @JsonView} on a handler or its parameter makes active, or null. */
    public ViewMembership.@Nullable View viewIn(Annotations annotations) {
        return new Views(jackson).activeIn(annotations);
    }
}
