package dev.schematic.processor.render.openapi;

import java.util.ArrayList;
import java.util.List;

/**
 * An endpoint's path as OpenAPI writes it, which has no variable for several segments.
 *
 * @param route the same without the names of the variables
 */
record PathSpelling(String path, String route, List<String> variables) {
    static PathSpelling of(String written) {
        String path = written.isEmpty() ? "/" : written.replace("{*", "{");
        StringBuilder route = new StringBuilder();
        List<String> variables = new ArrayList<>();
        int end = 0;
        for (int start = path.indexOf('{'); start >= 0; start = path.indexOf('{', end)) {
            route.append(path, end, start).append("{}");
            end = path.indexOf('}', start) + 1;
            variables.add(path.substring(start + 1, end - 1));
        }
        return new PathSpelling(path, route.append(path, end, path.length()).toString(), variables);
    }
}
