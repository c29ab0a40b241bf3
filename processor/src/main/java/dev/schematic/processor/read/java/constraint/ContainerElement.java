package dev.schematic.processor.read.java.constraint;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.List;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * What a container holds, as a validator's value extractors see it.
 *
 * @param written the type argument as it is written; null where there is none that a validator reads
 */
record ContainerElement(@Nullable JavaType written, ConstrainedValue subject) {
    static List<ContainerElement> of(@Nullable JavaType written, ConstrainedValue container) {
        JavaType type = container.java();
        if (written == null && container.json() == null) {
            // Nothing is left to find, and a class may hold its own kind without end.
            return List.of();
        } else if (type.kind() == TypeKind.ARRAY) {
            // An annotation before an array's type lands on its component too, so Hibernate reads none there.
            return List.of(new ContainerElement(
                    null,
                    container.inside(Constraint.Step.ITEM, type.arguments().get(0))));
        } else if (type.name().equals("java.util.Optional")) {
            ConstrainedValue held = new ConstrainedValue(type.arguments().get(0), container.json(), container.path());
            return List.of(new ContainerElement(argument(written, type.name(), 0), held));
        } else if (type.isSubtypeOf("java.util.Map")) {
            return List.of(
                    at(Constraint.Step.KEY, "java.util.Map", 0, written, container),
                    at(Constraint.Step.VALUE, "java.util.Map", 1, written, container));
        }
        return type.isSubtypeOf("java.lang.Iterable")
                ? List.of(at(Constraint.Step.ITEM, "java.lang.Iterable", 0, written, container))
                : List.of();
    }

    Annotations annotations() {
        return written == null ? Annotations.NONE : written.annotations();
    }

    private static ContainerElement at(
            Constraint.Step step, String kind, int index, @Nullable JavaType written, ConstrainedValue container) {
        JavaType held = requireNonNull(container.java().as(kind)).arguments().get(index);
        return new ContainerElement(argument(written, kind, index), container.inside(step, held));
    }

    private static @Nullable JavaType argument(@Nullable JavaType written, String kind, int index) {
        JavaType seen = written == null || !written.isClass()
                ? null
                : written.javaClass().asType().as(kind);
        if (written == null || seen == null || seen.arguments().get(index).kind() != TypeKind.TYPEVAR) {
            return null;
        }
        return written.arguments()
                .get(written.javaClass()
                        .parameterNames()
                        .indexOf(seen.arguments().get(index).name()));
    }
}
