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
        int copied = 0;
        for (int brace = path.indexOf('{'); brace >= 0; brace = path.indexOf('{', copied)) {
            route.append(path, copied, brace).append("{}");
            copied = path.indexOf('}', brace) + 1;
            variables.add(path.substring(brace + 1, copied - 1));
        }
        return new PathSpelling(path, route.append(path, copied, path.length()).toString(), variables);
    }
}
