package dev.schematic.springtest.contract;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A handler of a selected controller.
 *
 * @param route such as {@code GET /books/{id}}
 * @param controller the binary name of the selected class, or of an interface that the bean implements
 * @param answer null where the front end reads no single JSON document
 */
public record Endpoint(
        String route,
        String controller,
        String method,
        List<String> parameterTypes,
        Place place,
        @Nullable Schema answer) {
    boolean isDeclaredAs(Method declared) {
        return declared.getName().equals(method)
                && Arrays.stream(declared.getParameterTypes())
                        .map(Class::getTypeName)
                        .toList()
                        .equals(parameterTypes);
    }
}
