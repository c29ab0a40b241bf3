package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Jackson;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeKind;

/** Where a parameter's container takes no null, this feature of Kotlin's module refuses it in the containers inside too. */
final class StrictNullChecks {
    private StrictNullChecks() {}

    static JavaType apply(JavaType type, BeanProperty property, Jackson jackson) {
        boolean checked = (jackson.isOnForKotlin("StrictNullChecks", jackson.isVersion3())
                        || jackson.isOnForKotlin("NewStrictNullChecks", false))
                && property.creatorIndex() >= 0
                && jackson.followsKotlin(property.accessor().owner())
                && isContainer(type)
                && type.arguments().get(type.arguments().size() - 1).nullness() != Nullness.NULLABLE;
        return checked ? withoutNullContents(type) : type;
    }

    private static JavaType withoutNullContents(JavaType type) {
        if (!isContainer(type)) {
            return type;
        }
        List<JavaType> arguments = new ArrayList<>(type.arguments());
        JavaType content = withoutNullContents(arguments.remove(arguments.size() - 1));
        arguments.add(content.nullness() == Nullness.NULLABLE ? content.withNullness(Nullness.NON_NULL) : content);
        return type.withArguments(arguments);
    }

    private static boolean isContainer(JavaType type) {
        return !type.arguments().isEmpty()
                && (type.kind() == TypeKind.ARRAY
                        || type.isSubtypeOf("java.util.Collection")
                        || type.isSubtypeOf("java.util.Map"));
    }
}
