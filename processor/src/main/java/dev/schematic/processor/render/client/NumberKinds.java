package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Failure;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.QueryObject;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.types.InheritedFacts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Tells the client which numbers are floating-point, and so cannot be rounded by it. They are known by the names of their
 * properties, which takes far less of a bundle than a description of each type would.
 */
final class NumberKinds {
    private static final Fact HAS_DECIMAL = new Fact(Kind.DECIMAL, "");

    private final Context context;
    private final InheritedFacts<Fact> objects = new InheritedFacts<>();
    private final Set<String> doubleNames = new HashSet<>();

    /** @param name that of the nearest property or argument; empty for a whole response */
    private record Place(Type type, String name) {}

    /** OTHER is an exact number or an object. */
    private enum Kind {
        DOUBLE,
        OTHER,
        TEXT,
        DECIMAL
    }

    private record Fact(Kind kind, String name) {}

    /** What a type holds itself, and the declared objects in it, whose properties are walked only once for all endpoints. */
    private record Holdings(Set<Fact> own, Set<DeclarationId> objects) {
        void add(Kind kind, String name) {
            own.add(new Fact(kind, name));
        }

        List<String> doubles() {
            return Lists.map(Lists.filter(own, fact -> fact.kind() == Kind.DOUBLE), Fact::name);
        }
    }

    private record Opened(DeclarationId id, String name) {}

    NumberKinds(Context context) {
        this.context = context;
        for (Declaration declaration : context.model().declarations()) {
            if (declaration.type() instanceof Type.Shape shape) {
                Holdings holdings = walk(placesIn(shape));
                objects.add(declaration.id(), holdings.own(), holdings.objects());
                doubleNames.addAll(holdings.doubles());
            }
        }
    }

    boolean answersWithDecimals(Endpoint endpoint) {
        return holds(walk(List.of(responseOf(endpoint))), HAS_DECIMAL);
    }

    /** The names that hold nothing but floating-point numbers, where the client would otherwise take them for exact ones. */
    Set<String> doublesOf(Endpoint endpoint) {
        List<Place> places = new ArrayList<>();
        if (answersWithDecimals(endpoint)) {
            places.add(responseOf(endpoint));
        }
        for (Failure failure : endpoint.failures()) {
            places.add(new Place(failure.body().type(), "failure"));
        }
        for (Parameter parameter : QueryObject.withAllFields(endpoint.parameters())) {
            // An argument that takes text or a number is an id that the mapper writes as text.
            if (parameter.style() == Parameter.Style.JSON || parameter.type() instanceof Scalar) {
                places.add(new Place(parameter.type(), parameter.key()));
            }
        }
        return doublesIn(walk(places));
    }

    /** The names in a response under which text can only be Jackson's spelling of NaN or an infinity. */
    Set<String> floatsOf(Endpoint endpoint) {
        Holdings holdings = walk(List.of(responseOf(endpoint)));
        Set<String> floats = doublesIn(holdings);
        floats.removeIf(name -> holds(holdings, new Fact(Kind.TEXT, name)));
        return floats;
    }

    private Set<String> doublesIn(Holdings holdings) {
        List<String> names = holdings.doubles();
        names.addAll(holdings.objects().isEmpty() ? Set.of() : doubleNames);
        names.removeIf(
                name -> !holds(holdings, new Fact(Kind.DOUBLE, name)) || holds(holdings, new Fact(Kind.OTHER, name)));
        return new TreeSet<>(names);
    }

    private boolean holds(Holdings holdings, Fact fact) {
        return holdings.own().contains(fact) || Lists.any(holdings.objects(), id -> objects.has(id, fact));
    }

    private static Place responseOf(Endpoint endpoint) {
        return new Place(endpoint.responseBody().type(), "");
    }

    private static List<Place> placesIn(Type.Shape shape) {
        return Lists.map(shape.properties(), property -> new Place(property.type(), property.name()));
    }

    private Holdings walk(List<Place> roots) {
        Holdings found = new Holdings(new HashSet<>(), new HashSet<>());
        Set<Opened> opened = new HashSet<>();
        Deque<Place> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Place place = pending.poll();
            Type type = place.type().nonNull();
            // Decoding seconds takes their digits.
            if ((type instanceof Type.Instance instance && instance.wire() == Scalar.EPOCH_SECONDS)
                    || (type == Scalar.EPOCH_SECONDS && context.decoded(Scalar.EPOCH_SECONDS) != null)) {
                found.own().add(HAS_DECIMAL);
            }
            if (type instanceof Scalar scalar) {
                note(scalar, place.name(), found);
            } else if (type instanceof Type.External) {
                note(Scalar.UNKNOWN, place.name(), found);
            } else if (type instanceof Type.MapOf map) {
                pending.add(new Place(map.value(), place.name()));
            } else if (type instanceof Type.Shape shape) {
                found.add(Kind.OTHER, place.name());
                pending.addAll(placesIn(shape));
                if (shape.rest() != null) {
                    pending.add(new Place(shape.rest(), place.name()));
                }
            } else if (type instanceof Type.Named named) {
                if (context.model().declaration(named.id()) instanceof Declaration.OfType declared) {
                    Type underThisName = declared.type();
                    if (underThisName instanceof Type.Shape shape) {
                        found.objects().add(named.id());
                        underThisName = new Type.Shape(List.of(), shape.rest());
                    }
                    if (opened.add(new Opened(named.id(), place.name()))) {
                        pending.add(new Place(underThisName, place.name()));
                    }
                    addArguments(named, declared, place.name(), pending);
                }
            } else {
                TypeTree.children(type).forEach(child -> pending.add(new Place(child, place.name())));
            }
        }
        return found;
    }

    /** An argument goes under each property that holds its variable. */
    private static void addArguments(Type.Named named, Declaration.OfType declared, String name, Deque<Place> pending) {
        for (int i = 0; i < named.arguments().size(); i++) {
            Type argument = named.arguments().get(i);
            Type variable = new Type.Variable(declared.parameters().get(i));
            if (declared.type() instanceof Type.Shape shape && shape.rest() == null) {
                for (Property property : shape.properties()) {
                    if (TypeTree.flatten(property.type()).contains(variable)) {
                        pending.add(new Place(argument, property.name()));
                    }
                }
            } else {
                pending.add(new Place(argument, name));
            }
        }
    }

    private static void note(Scalar scalar, String name, Holdings found) {
        switch (scalar) {
            case NUMBER, EPOCH_SECONDS -> found.add(Kind.DOUBLE, name);
            case INT64, INTEGER, KEY -> found.add(Kind.OTHER, name);
            case DECIMAL, UNKNOWN -> {
                found.add(Kind.OTHER, name);
                found.own().add(HAS_DECIMAL);
            }
            default -> {
                if (scalar.json() == Scalar.Json.STRING) {
                    found.add(Kind.TEXT, name);
                }
            }
        }
    }
}
