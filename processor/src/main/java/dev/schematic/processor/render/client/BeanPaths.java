package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The steps that a path in a validator's report can take through a request. An object is known by the set of types that
 * it can have, since a path does not say which member of a union it leads through.
 */
final class BeanPaths {
    /** Ends the walk where a generic type's arguments grow at each level. */
    private static final int LARGEST_TYPE = 12;

    private final Model model;
    private final Map<Type, Boolean> plainness = new HashMap<>();

    BeanPaths(Model model) {
        this.model = model;
    }

    /** @param json has dots where a type id wraps the object */
    record Link(String java, String json, Set<Type> target) {
        boolean renames() {
            return !java.equals(json);
        }
    }

    /** False where no link can rename, as in most projects. That spares the walk through all their requests. */
    boolean mayRename(List<Type> documents) {
        List<Type> roots = Lists.map(model.declarations(), Declaration::type);
        roots.addAll(documents);
        return Lists.any(roots, root -> Lists.any(TypeTree.flatten(root), BeanPaths::mayRenameIn));
    }

    private static boolean mayRenameIn(Type type) {
        List<Property> all = type instanceof Type.Shape shape ? shape.properties() : List.of();
        return Lists.any(
                all,
                each -> each.javaName().isEmpty()
                        ? all.size() == 1
                        : !each.name().equals(each.javaName()));
    }

    /** The types in the value that may be objects. Lists and maps add an index to a path, but no name. */
    Set<Type> objectsIn(Type type) {
        if (type.nonNull() instanceof Scalar) {
            return Set.of();
        }
        Set<Type> objects = new LinkedHashSet<>();
        if (type instanceof Type.Shape
                || (type instanceof Type.Named && TypeTree.flatten(type).size() <= LARGEST_TYPE)) {
            objects.add(type);
        } else if (type instanceof Type.MapOf map) {
            objects.addAll(objectsIn(map.value()));
        } else if (type instanceof Type.OrNull || type instanceof Type.ArrayOf || type instanceof Type.Union) {
            TypeTree.children(type).forEach(child -> objects.addAll(objectsIn(child)));
        }
        return objects;
    }

    /** The longest first, so that {@code address.zip} is tried before {@code address}. */
    List<Link> linksOf(Set<Type> object) {
        Map<String, List<Link>> byJavaName = new LinkedHashMap<>();
        Set<Type> seen = new HashSet<>();
        object.forEach(type -> collect(type, "", seen, byJavaName));
        List<Link> links = new ArrayList<>();
        for (List<Link> alike : byJavaName.values()) {
            Link first = alike.get(0);
            // Where the members of a union disagree, the name is better left as it came.
            if (Lists.all(alike, link -> link.json().equals(first.json()))) {
                Set<Type> target = new LinkedHashSet<>();
                alike.forEach(link -> target.addAll(link.target()));
                links.add(new Link(first.java(), first.json(), target));
            }
        }
        links.sort(Comparator.comparingInt(link -> -link.java().length()));
        return links;
    }

    private void collect(Type type, String prefix, Set<Type> seen, Map<String, List<Link>> links) {
        if (!seen.add(type)) {
            return;
        }
        for (Type form : ValueForms.of(type, model)) {
            if (!(form instanceof Type.Shape shape)) {
                objectsIn(form).forEach(inner -> collect(inner, prefix, seen, links));
                continue;
            }
            for (Property property : shape.properties()) {
                if (!property.javaName().isEmpty()) {
                    links.computeIfAbsent(property.javaName(), name -> new ArrayList<>())
                            .add(new Link(property.javaName(), prefix + property.name(), targetOf(property)));
                } else if (shape.properties().size() == 1) {
                    objectsIn(property.type())
                            .forEach(wrapped -> collect(wrapped, prefix + property.name() + ".", seen, links));
                }
            }
        }
    }

    /**
     * A validator goes on only under {@code @Valid}. Code of the user's may too, so a plain value object is entered all
     * the same; but following every relation would put a whole graph of entities into one controller's bundle.
     */
    private Set<Type> targetOf(Property property) {
        Set<Type> objects = objectsIn(property.type());
        boolean entered = property.handling().cascade() != null
                || Lists.all(objects, object -> plainness.computeIfAbsent(object, this::holdsNoObject));
        return entered ? objects : Set.of();
    }

    private boolean holdsNoObject(Type object) {
        for (Type form : ValueForms.of(object, model)) {
            if (form instanceof Type.Shape shape
                    && Lists.any(shape.properties(), each -> Lists.any(objectsIn(each.type()), this::hasShape))) {
                return false;
            }
        }
        return true;
    }

    private boolean hasShape(Type object) {
        return Lists.any(ValueForms.of(object, model), Type.Shape.class::isInstance);
    }
}
