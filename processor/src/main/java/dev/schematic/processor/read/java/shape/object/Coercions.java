package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.code.FieldUse;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import javax.lang.model.type.TypeKind;

/** Where a setter takes another scalar than the getter gives, and Jackson makes the one of the other. */
final class Coercions {

    private Coercions() {}

    /** What is read, and what is written too if it can be sent back as it is. */
    static Type widen(Type read, JavaType taken, JavaType given, BeanProperty written) {
        JsonAnnotations json = written.json();
        if (json.has("JsonSerialize") || json.has("JsonDeserialize") || json.has("JsonFormat")) {
            return read;
        }
        boolean givesFlag = given.kind() == TypeKind.BOOLEAN || given.name().equals("java.lang.Boolean");
        boolean givesScalar = givesFlag || given.isPrimitive() || given.isSubtypeOf("java.lang.Number");
        if (taken.name().equals("java.lang.String") && read == Scalar.STRING && givesScalar) {
            Scalar scalar = givesFlag ? Scalar.BOOLEAN : Scalar.NUMBER;
            return given.kind() == TypeKind.CHAR ? read : TypeUnions.either(read, scalar);
        }
        boolean givesText = given.name().equals("java.lang.String");
        if (!givesText || !(taken.isEnum() || read instanceof Scalar) || !givesTextOf(taken, written)) {
            return read;
        }
        boolean isText = taken.isEnum() || ((Scalar) read).json() == Scalar.Json.STRING;
        return isText ? Scalar.STRING : TypeUnions.either(read, Scalar.STRING);
    }

    private static boolean givesTextOf(JavaType taken, BeanProperty written) {
        JavaMember field = written.backing();
        FieldUse use = FieldUse.of(written.accessor());
        return field != null && use != null && field.type().name().equals(taken.name()) && use.returnsTextOf(field);
    }
}
