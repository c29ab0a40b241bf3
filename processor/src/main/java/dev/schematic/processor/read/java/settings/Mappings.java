package dev.schematic.processor.read.java.settings;

import static dev.schematic.processor.read.java.settings.TypeRegistry.keyOf;
import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the user states about types in {@code @SchematicSource}: its {@code mappings} and {@code exclude}. */
public final class Mappings {
    /** Either another Java type, or the name and module of a front-end type. */
    public record Target(@Nullable JavaType javaType, String name, String module) {}

    /**
     * What a class that was generated from a schematic file stands for.
     *
     * @param whole the file's unit, if the class is its main record
     */
    public record StandIn(Type type, @Nullable Unit whole) {}

    /** A mapping, with the type seen as the class that it is for. */
    public record Match(JavaType matched, Target target) {}

    private final Map<String, Target> targets = new HashMap<>();
    private final Set<String> excluded = new HashSet<>();
    private final Map<String, StandIn> standIns = new HashMap<>();

    /** False if the type is already mapped to something else. */
    public boolean add(JavaType from, Target target) {
        Target earlier = targets.putIfAbsent(keyOf(from), target);
        return earlier == null || earlier.equals(target);
    }

    public void exclude(JavaClass javaClass) {
        excluded.add(javaClass.name());
    }

    public void addStandIns(Map<String, StandIn> byClassName) {
        standIns.putAll(byClassName);
    }

    public @Nullable StandIn standInFor(JavaClass javaClass) {
        return standIns.get(javaClass.name());
    }

    public boolean isExcluded(String className) {
        return excluded.contains(className);
    }

    /** The mapping for the type itself, or else for the most specific of its supertypes that has one. */
    public @Nullable Match find(JavaType type) {
        if (targets.isEmpty() || type.isVariable()) {
            return null;
        }
        JavaType matched = targets.containsKey(keyOf(type)) ? type : null;
        for (String ancestor : type.isClass() ? type.javaClass().ancestorNames() : Set.<String>of()) {
            JavaType candidate = targets.containsKey(ancestor) ? type.as(ancestor) : null;
            if (candidate != null && (matched == null || candidate.isSubtypeOf(matched.name()))) {
                matched = candidate;
            }
        }
        return matched == null ? null : new Match(matched, requireNonNull(targets.get(keyOf(matched))));
    }
}
