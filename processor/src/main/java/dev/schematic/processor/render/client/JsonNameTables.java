package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.Symbols;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tables by which {@code fieldErrors} turns Java's names into the JSON's. Only an object that has a renamed
 * property, or leads to one, gets a table. Each is a function, so that a bundler keeps only those in use.
 */
final class JsonNameTables {
    private final Model model;
    private final BeanPaths paths;
    private final Map<Set<Type>, List<BeanPaths.Link>> linksByObject = new LinkedHashMap<>();
    private final Map<Set<Type>, String> functions = new HashMap<>();

    /** @param documents the types of all JSON that is sent */
    JsonNameTables(Model model, List<Type> documents) {
        this.model = model;
        paths = new BeanPaths(model);
        Deque<Set<Type>> pending = new ArrayDeque<>();
        if (!documents.isEmpty() && paths.anyMayRename(documents)) {
            documents.forEach(document -> pending.add(paths.objectsIn(document)));
        }
        Map<Set<Type>, List<Set<Type>>> users = new HashMap<>();
        Deque<Set<Type>> renaming = new ArrayDeque<>();
        while (!pending.isEmpty()) {
            Set<Type> object = pending.poll();
            if (!linksByObject.containsKey(object)) {
                List<BeanPaths.Link> links = paths.linksOf(object);
                linksByObject.put(object, links);
                for (BeanPaths.Link link : links) {
                    pending.add(link.target());
                    users.computeIfAbsent(link.target(), target -> new ArrayList<>())
                            .add(object);
                    if (link.renames()) {
                        renaming.add(object);
                    }
                }
            }
        }
        Set<String> taken = new HashSet<>();
        while (!renaming.isEmpty()) {
            Set<Type> object = renaming.poll();
            if (!functions.containsKey(object)) {
                functions.put(object, nameFor(object, taken));
                renaming.addAll(users.getOrDefault(object, List.of()));
            }
        }
    }

    /** The function that gives the document's table; null where no name differs. */
    @Nullable
    String functionFor(Type document) {
        return functions.isEmpty() ? null : functions.get(paths.objectsIn(document));
    }

    void declareIn(SourceModule module, CodeWriter writer) {
        linksByObject.forEach((object, links) -> {
            if (functions.containsKey(object)) {
                String head = "function " + functions.get(object) + "(): " + ClientRuntime.member("JsonNames");
                module.declare(writer.function(head, writer.list("return [", rowsOf(links), "]")));
            }
        });
    }

    private List<String> rowsOf(List<BeanPaths.Link> links) {
        List<String> rows = new ArrayList<>();
        for (BeanPaths.Link link : links) {
            String inner = functions.get(link.target());
            if (link.renames() || inner != null) {
                rows.add("[" + CodeWriter.string(link.java()) + ", " + CodeWriter.string(link.json())
                        + (inner == null ? "" : ", " + inner) + "]");
            }
        }
        return rows;
    }

    private String nameFor(Set<Type> object, Set<String> taken) {
        String subject = object.iterator().next() instanceof Type.Named named ? model.nameOf(named.id()) : "Object";
        return Symbols.firstFree("namesIn" + subject, "_", taken::add);
    }
}
