package dev.schematic.validation;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A component's type with its variables resolved. An array's one argument is the type of its items. */
record TargetType(Class<?> raw, List<TargetType> arguments) {
    private static final TargetType ANY = new TargetType(Object.class, List.of());

    static TargetType of(Type type, Map<Type, TargetType> variables) {
        if (type instanceof ParameterizedType generic) {
            List<TargetType> arguments = Arrays.stream(generic.getActualTypeArguments())
                    .map(each -> of(each, variables))
                    .toList();
            return new TargetType((Class<?>) generic.getRawType(), arguments);
        }
        if (type instanceof WildcardType wildcard) {
            return of(wildcard.getUpperBounds()[0], variables);
        }
        if (type instanceof GenericArrayType array) {
            return arrayOf(of(array.getGenericComponentType(), variables));
        }
        if (type instanceof Class<?> plain) {
            return plain.isArray()
                    ? arrayOf(of(plain.getComponentType(), variables))
                    : new TargetType(plain, List.of());
        }
        return variables.getOrDefault(type, ANY);
    }

    private static TargetType arrayOf(TargetType item) {
        return new TargetType(item.raw.arrayType(), List.of(item));
    }

    /** A raw type's arguments are Object. */
    TargetType argument(int index) {
        return index < arguments.size() ? arguments.get(index) : ANY;
    }

    /** The type that a component has in this record. */
    TargetType typeOf(RecordComponent component) {
        Map<Type, TargetType> variables = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            variables.put(raw.getTypeParameters()[i], arguments.get(i));
        }
        TargetType resolved = of(component.getGenericType(), variables);
        // A variable that nothing resolves is still erased to its bound.
        return component.getType().isAssignableFrom(resolved.raw) ? resolved : of(component.getType(), variables);
    }
}
