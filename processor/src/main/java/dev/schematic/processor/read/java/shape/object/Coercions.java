package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.Expr;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.MethodBody;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.type.TypeKind;

/** Where a setter takes another scalar than the getter gives, and Jackson makes the one of the other. */
final class Coercions {
    private static final Set<String> TO_TEXT = Set.of("name", "toPlainString", "toString", "valueOf");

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
        MethodBody body = written.accessor().body();
        if (field == null || body == null || !field.type().name().equals(taken.name())) {
            return false;
        }
        for (Expr returned : body.returned()) {
            for (Expr result : returned.alternatives()) {
                if (!result.showsNull() && !isTextOf(field, result)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isTextOf(JavaMember field, Expr result) {
        List<Expr> parts = new ArrayList<>();
        if (result instanceof Expr.Call call && TO_TEXT.contains(call.name())) {
            parts.add(call.receiver());
            parts.addAll(call.arguments());
        } else if (result instanceof Expr.Operation sum && sum.operator().equals("+")) {
            parts.addAll(sum.operands());
        }
        parts.removeIf(part -> part instanceof Expr.TypeName || part.equals(new Expr.Literal("")));
        return parts.size() == 1
                && parts.get(0) instanceof Expr.FieldRead read
                && read.field().equals(field);
    }
}
