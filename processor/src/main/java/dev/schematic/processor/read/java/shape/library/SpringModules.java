package dev.schematic.processor.read.java.shape.library;

import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import java.util.ArrayList;
import java.util.List;

/** What the mix-ins and modules that Spring adds to the mapper change about its own classes. */
public final class SpringModules {
    private static final String PROBLEM_DETAIL = "org.springframework.http.ProblemDetail";
    private static final String PAGEABLE = "org.springframework.data.domain.Pageable";
    private static final String PAGED_MODEL = "org.springframework.data.web.PagedModel";

    private SpringModules() {}

    /** Whether a converter decides at run time what is written for the type. */
    public static boolean isRewritten(JavaType type) {
        return type.isSubtypeOf("org.springframework.http.converter.json.MappingJacksonValue");
    }

    /** What is written for the class, given what its own members and annotations say. */
    public static Type apply(JavaClass javaClass, Type plain, Settings settings) {
        if (!(plain instanceof Type.Shape shape)) {
            return plain;
        } else if (javaClass.isSubtypeOf(PROBLEM_DETAIL) && settings.mapper().describesProblems()) {
            return problem(shape);
        } else if (javaClass.name().equals(PAGEABLE)) {
            // This text stands for Pageable.unpaged().
            return new Type.Union(List.of(shape, TypeUnions.text("INSTANCE")));
        } else if (javaClass.name().equals(PAGED_MODEL)) {
            // Its getter is marked as nullable, but always makes a value.
            return TypeTree.mapChildren(shape, Type::nonNull);
        }
        return plain;
    }

    /** The mix-in leaves out what is empty, and spreads the map {@code properties} among the rest. */
    private static Type problem(Type.Shape shape) {
        List<Property> properties = new ArrayList<>();
        for (Property property : shape.properties()) {
            boolean neverEmpty = property.type().isNumber() || property.type() == Scalar.BOOLEAN;
            if (!property.name().equalsIgnoreCase("properties")) {
                properties.add(
                        property.withType(property.type().nonNull()).withOptional(property.optional() || !neverEmpty));
            }
        }
        return new Type.Shape(properties, Scalar.UNKNOWN);
    }
}
