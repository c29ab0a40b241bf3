package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.code.FieldUse;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import java.util.List;
import javax.lang.model.type.TypeKind;

/** Where a setter takes another scalar than the getter gives, and Jackson makes the one of the other. */
final class Coercions {

    private Coercions() {}

    /** What is read, and what is written too if it can be sent back as it is. */
    static Type widen(Type read, JavaType taken, JavaType given, BeanProperty written) {
        if (!written.json()
                .only("JsonSerialize", "JsonDeserialize", "JsonFormat")
                .isEmpty()) {
            return read;
        }
        if (taken.name().equals("java.lang.String")
                && read == Scalar.STRING
                && (given.kind().isPrimitive() || isBoxed(given))) {
            Scalar scalar = given.kind() == TypeKind.BOOLEAN || given.name().equals("java.lang.Boolean")
                    ? Scalar.BOOLEAN
                    : Scalar.NUMBER;
            return given.kind() == TypeKind.CHAR ? read : TypeUnions.of(List.of(read, scalar));
        }
        boolean isEnum = taken.isClass() && taken.javaClass().isEnum();
        if (!given.name().equals("java.lang.String")
                || !(isEnum || read instanceof Scalar)
                || !givesTextOf(taken, written)) {
            return read;
        }
        return isEnum || ((Scalar) read).json() == Scalar.Json.STRING
                ? Scalar.STRING
                : TypeUnions.of(List.of(read, Scalar.STRING));
    }

    private static boolean isBoxed(JavaType type) {
        return type.isSubtypeOf("java.lang.Number") || type.name().equals("java.lang.Boolean");
    }

    private static boolean givesTextOf(JavaType taken, BeanProperty written) {
        JavaMember field = written.backing();
        FieldUse use = FieldUse.of(written.accessor());
        return field != null && use != null && field.type().name().equals(taken.name()) && use.returnsTextOf(field);
    }
}
