package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Reachable;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.render.client.BeanPaths.Link;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.module.SourceModule;
import java.util.ArrayList;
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
    private final Map<Set<Type>, List<Link>> linksByObject = new LinkedHashMap<>();
    private final Map<Set<Type>, String> functions = new HashMap<>();

    /** @param documents the types of all JSON that is sent */
    JsonNameTables(Model model, List<Type> documents) {
        this.model = model;
        paths = new BeanPaths(model);
        if (documents.isEmpty() || !paths.mayRename(documents)) {
            return;
        }
        Map<Set<Type>, List<Set<Type>>> users = new HashMap<>();
        List<Set<Type>> renaming = new ArrayList<>();
        Reachable.from(Lists.map(documents, paths::objectsIn), object -> {
            List<Link> links = paths.linksOf(object);
            linksByObject.put(object, links);
            for (Link link : links) {
                users.computeIfAbsent(link.target(), first -> new ArrayList<>()).add(object);
            }
            if (Lists.any(links, Link::renames)) {
                renaming.add(object);
            }
            return Lists.map(links, Link::target);
        });
        Set<String> taken = new HashSet<>();
        for (Set<Type> object : Reachable.from(renaming, each -> users.getOrDefault(each, List.of()))) {
            functions.put(object, nameFor(object, taken));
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

    private List<String> rowsOf(List<Link> links) {
        List<String> rows = new ArrayList<>();
        for (Link link : links) {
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
        return Identifiers.firstFree("namesIn" + subject, "_", taken::add);
    }
}
