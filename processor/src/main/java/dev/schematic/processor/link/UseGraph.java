package dev.schematic.processor.link;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which type declarations use which. */
final class UseGraph {
    private final Map<DeclarationId, Declaration.OfType> declarations = new LinkedHashMap<>();
    private final Map<DeclarationId, List<DeclarationId>> users = new HashMap<>();

    UseGraph(List<Unit> units) {
        for (Unit unit : units) {
            for (Declaration declaration : unit.declarations()) {
                if (declaration instanceof Declaration.OfType typed) {
                    declarations.put(typed.id(), typed);
                    for (Type part : partsOf(typed)) {
                        if (part instanceof Type.Named used) {
                            users.computeIfAbsent(used.id(), id -> new ArrayList<>())
                                    .add(typed.id());
                        }
                    }
                }
            }
        }
    }

    Declaration.@Nullable OfType get(DeclarationId id) {
        return declarations.get(id);
    }

    /** The declarations with such a property, at any depth of their own type. */
    Set<DeclarationId> having(Predicate<Property> test) {
        return matching(declaration -> propertiesOf(declaration).stream().anyMatch(test));
    }

    Set<DeclarationId> matching(Predicate<Declaration.OfType> test) {
        Set<DeclarationId> found = new LinkedHashSet<>();
        for (Declaration.OfType declaration : declarations.values()) {
            if (test.test(declaration)) {
                found.add(declaration.id());
            }
        }
        return found;
    }

    /** These declarations, and those that pass the test and use them, directly or through each other. */
    Set<DeclarationId> withUsers(Set<DeclarationId> start, Predicate<Declaration.OfType> test) {
        Set<DeclarationId> found = new LinkedHashSet<>(start);
        Deque<DeclarationId> pending = new ArrayDeque<>(start);
        while (!pending.isEmpty()) {
            for (DeclarationId user : users.getOrDefault(pending.poll(), List.of())) {
                if (test.test(requireNonNull(get(user))) && found.add(user)) {
                    pending.add(user);
                }
            }
        }
        return found;
    }

    static List<Property> propertiesOf(Declaration.OfType declaration) {
        List<Property> properties = new ArrayList<>();
        for (Type type : partsOf(declaration)) {
            if (type instanceof Type.Shape shape) {
                properties.addAll(shape.properties());
            } else if (type instanceof Type.Tuple tuple) {
                properties.addAll(tuple.slots());
            }
        }
        return properties;
    }

    private static List<Type> partsOf(Declaration.OfType declaration) {
        List<Type> parts = TypeTree.flatten(declaration.type());
        if (declaration.read() != null) {
            parts.addAll(TypeTree.flatten(declaration.read()));
        }
        return parts;
    }
}
