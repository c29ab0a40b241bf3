package dev.schematic.processor.render.module;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.render.code.CodeWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The import statements of one module, in the order they were asked for. No name is bound twice. */
final class ImportList {
    private record Statement(String path, String defaultName, List<String> named, boolean typeOnly) {
        String text() {
            String braces = named.isEmpty() ? "" : "{ " + String.join(", ", named) + " }";
            String clause = defaultName + (defaultName.isEmpty() || braces.isEmpty() ? "" : ", ") + braces;
            return (typeOnly ? "import type " : "import ") + clause + " from " + CodeWriter.string(path) + ";";
        }
    }

    /** The key of a statement that takes further names is its kind and its path. */
    private final Map<Object, Statement> statements = new LinkedHashMap<>();

    private final Set<String> bound = new HashSet<>();

    /** Adds a statement of its own, with those of the names that are not bound yet. */
    void add(String path, String defaultName, List<String> named, boolean typeOnly) {
        String newDefault = !defaultName.isEmpty() && bound.add(Scope.bindingOf(defaultName)) ? defaultName : "";
        List<String> newNames = Lists.filter(named, name -> bound.add(Scope.bindingOf(name)));
        if (!newDefault.isEmpty() || !newNames.isEmpty()) {
            boolean asType = typeOnly && !newDefault.startsWith("*");
            statements.put(statements.size(), new Statement(path, newDefault, newNames, asType));
        }
    }

    /** Adds one name, to the statement that has others from the same path if there is one. */
    void addNamed(String path, String name, String local, boolean typeOnly) {
        if (bound.add(local)) {
            statements
                    .computeIfAbsent(typeOnly + path, first -> new Statement(path, "", new ArrayList<>(), typeOnly))
                    .named()
                    .add(name.equals(local) ? name : name + " as " + local);
        }
    }

    boolean binds(String local) {
        return bound.contains(local);
    }

    List<String> statements() {
        return Lists.map(statements.values(), Statement::text);
    }
}
