package dev.schematic.processor.render.module;

import dev.schematic.processor.render.code.CodeWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** The import statements of one module, in the order they were asked for. No name is bound twice. */
final class ImportList {
    private record Statement(String path, String defaultName, List<String> named, boolean typeOnly) {}

    private final List<Statement> statements = new ArrayList<>();
    private final Map<String, Statement> extensible = new HashMap<>();
    private final Set<String> bound = new HashSet<>();

    /** Adds a statement of its own, with those of the names that are not bound yet. */
    void add(String path, String defaultName, List<String> named, boolean typeOnly) {
        String newDefault = !defaultName.isEmpty() && bound.add(Scope.bindingOf(defaultName)) ? defaultName : "";
        List<String> newNames = new ArrayList<>();
        for (String name : named) {
            if (bound.add(Scope.bindingOf(name))) {
                newNames.add(name);
            }
        }
        if (!newDefault.isEmpty() || !newNames.isEmpty()) {
            statements.add(new Statement(path, newDefault, newNames, typeOnly && !newDefault.startsWith("*")));
        }
    }

    /** Adds one name, to the statement that has others from the same path if there is one. */
    void addNamed(String path, String name, String local, boolean typeOnly) {
        if (!bound.add(local)) {
            return;
        }
        String group = typeOnly + path;
        Statement statement = extensible.get(group);
        if (statement == null) {
            statement = new Statement(path, "", new ArrayList<>(), typeOnly);
            extensible.put(group, statement);
            statements.add(statement);
        }
        statement.named().add(name.equals(local) ? name : name + " as " + local);
    }

    boolean binds(String local) {
        return bound.contains(local);
    }

    List<String> statements() {
        List<String> written = new ArrayList<>();
        for (Statement statement : statements) {
            StringJoiner clause = new StringJoiner(", ", statement.typeOnly() ? "import type " : "import ", " from ");
            if (!statement.defaultName().isEmpty()) {
                clause.add(statement.defaultName());
            }
            if (!statement.named().isEmpty()) {
                clause.add("{ " + String.join(", ", statement.named()) + " }");
            }
            written.add(clause + CodeWriter.string(statement.path()) + ";");
        }
        return written;
    }
}
