package dev.schematic.processor.read.java.element;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Searches some classes for those of a type.  */
public final class SubtypeIndex {

    private final Supplier<List<JavaClass>> candidates;
    private @Nullable Map<String, List<JavaClass>> byType;

    public SubtypeIndex(Supplier<List<JavaClass>> candidates) {

        this.candidates = candidates;
    }

    /** In the order of the candidates. A class is of its own type too. */
    public List<JavaClass> of(String className) {
        if (byType == null) {
            byType = index();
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
