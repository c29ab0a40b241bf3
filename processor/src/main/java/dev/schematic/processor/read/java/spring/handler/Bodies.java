package dev.schematic.processor.read.java.spring.handler;

import dev.schematic.processor.model.Exposure;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.ContainerKinds;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.Views;
import dev.schematic.processor.read.java.nullness.NullPolicy;
import dev.schematic.processor.read.java.shape.Shapes;
import org.jspecify.annotations.Nullable;

/** The JSON that Spring's message converter has Jackson write and read. */
public final class Bodies {
    private final Shapes shapes;
    private final Jackson jackson;
    private final NullPolicy nulls;

    public Bodies(Shapes shapes, Jackson jackson, NullPolicy nulls) {
        this.shapes = shapes;
        this.jackson = jackson;
        this.nulls = nulls;
    }

    /** A whole document. Only a container keeps its declared type there. */
    public Type written(JavaType type, Site site) {
        ContainerKinds kinds = new ContainerKinds(jackson);
        // Spring's converter for Jackson 2 takes an Optional for a container, and the one for Jackson 3 does not.
        boolean container = (kinds.elementOf(type) != null || kinds.mapOf(type) != null)
                && !(jackson.isVersion3() && type.name().equals("java.util.Optional"));
        return container ? shapes.written(type, site) : shapes.writtenByClass(type, site);
    }

    /** One element of a stream that is collected into an array. */
    public Type element(JavaType type, Site site) {
        return shapes.written(type, site).nonNull();
    }

    public Type read(JavaType type, Site site) {
        return shapes.read(type, site).nonNull();
    }

    public boolean isNullable(JavaType type) {
        return nulls.isNullable(type);
    }

    /** The view that {@code @JsonView} on a handler or its parameter makes active, or null. */
    public Exposure.@Nullable View viewIn(Annotations annotations) {
        return new Views(jackson).activeIn(annotations);
    }
}
