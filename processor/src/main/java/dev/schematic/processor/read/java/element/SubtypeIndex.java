package dev.schematic.processor.read.java.element;

import dev.schematic.processor.read.java.reuse.Searches;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Searches some classes for those of a type. Whoever asks depends on that search, and not on each of the classes. */
public final class SubtypeIndex {
    private final JavaClasses classes;
    private final Supplier<List<JavaClass>> candidates;
    private @Nullable Map<String, List<JavaClass>> byType;

    public SubtypeIndex(JavaClasses classes, Supplier<List<JavaClass>> candidates) {
        this.classes = classes;
        this.candidates = candidates;
    }

    /** In the order of the candidates. A class is of its own type too. */
    public List<JavaClass> of(String className) {
        classes.trails().lookAt(Searches.subtypesOf(className));
        if (byType == null) {
            byType = classes.trails().unnoted(this::index);
        }
        return byType.getOrDefault(className, List.of());
    }

    private Map<String, List<JavaClass>> index() {
        Map<String, List<JavaClass>> index = new HashMap<>();
        for (JavaClass candidate : candidates.get()) {
            List<String> types = new ArrayList<>(candidate.ancestorNames());
            types.add(candidate.name());
            for (String type : types) {
                index.computeIfAbsent(type, absent -> new ArrayList<>(1)).add(candidate);
            }
        }
        return index;
    }
}
