package dev.schematic.springtest.contract;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A handler of a selected controller.
 *
 * @param route such as {@code GET /books/{id}}
 * @param controller the binary name of the selected class, or of an interface that the bean implements
 * @param answer null where the front end reads no single JSON document
 * @param failures the typed error bodies, by status or under {@code default}
 */
public record Endpoint(
        String route,
        String controller,
        String method,
        List<String> parameterTypes,
        Place place,
        @Nullable Schema answer,
        Map<String, Schema> failures) {
    /** Null where the front end has no type for an error of this status. */
    public @Nullable Schema failure(int status) {
        return failures.getOrDefault(String.valueOf(status), failures.get("default"));
    }

    boolean isDeclaredAs(Method declared) {
        return declared.getName().equals(method)
                && Arrays.stream(declared.getParameterTypes())
                        .map(Class::getTypeName)
                        .toList()
                        .equals(parameterTypes);
    }
}
