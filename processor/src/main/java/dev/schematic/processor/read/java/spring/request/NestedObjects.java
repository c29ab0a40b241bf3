package dev.schematic.processor.read.java.spring.request;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.QueryObject;
import dev.schematic.processor.read.java.spring.handler.UnsupportedEndpointException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The objects inside query objects. Each is read once, however many ways lead to it, and waits its turn in a queue. */
final class NestedObjects {
    private final Map<Object, QueryObject> known = new HashMap<>();
    private final Deque<Runnable> pending = new ArrayDeque<>();
    private final Map<QueryObject, List<Parameter>> read = new HashMap<>();

    /** The key holds all that the fields depend on. They are there once {@link #complete} has run. */
    QueryObject of(Object key, String name, Supplier<List<Parameter>> fields) {
        return known.computeIfAbsent(key, absent -> {
            QueryObject object = new QueryObject(name);
            pending.add(() -> read.put(object, fields.get()));
            return object;
        });
    }

    void complete() {
        try {
            while (!pending.isEmpty()) {
                pending.poll().run();
            }
            Set<QueryObject> endless = endless();
            read.forEach((object, fields) -> object.define(
                    Lists.map(fields, field -> requiresOneOf(endless, field) ? field.withOptional(true) : field)));
        } catch (UnsupportedEndpointException reason) {
            // The handler is left out, and so is the next one that gets here.
            known.values().removeIf(object -> !object.isDefined());
            throw reason;
        } finally {
            pending.clear();
            read.clear();
        }
    }

    /** Those that require each other without end, so that no caller could write one down. */
    private Set<QueryObject> endless() {
        Set<QueryObject> endless = new HashSet<>(read.keySet());
        boolean shrunk = true;
        while (shrunk) {
            shrunk = endless.removeIf(object ->
                    requireNonNull(read.get(object)).stream().noneMatch(field -> requiresOneOf(endless, field)));
        }
        return endless;
    }

    private static boolean requiresOneOf(Set<QueryObject> objects, Parameter field) {
        return !field.optional() && field.style() == Parameter.Style.OBJECT && objects.contains(field.object());
    }
}
