package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.QueryObject;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.render.module.Context;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Tells the client which numbers are floating-point, and so cannot be rounded by it. They are known by the names of their
 * properties, which takes far less of a bundle than a description of each type would.
 */
final class NumberKinds {
    private final Context context;
    private final Map<Place, Holdings> byRoot = new HashMap<>();

    /** @param name that of the nearest property or argument; empty for a whole answer */
    private record Place(Type type, String name) {}

    /** The names that hold floating-point numbers, those that hold exact ones or objects, those that hold text, and whether any is a decimal. */
    private static final class Holdings {
        final Set<String> doubles = new HashSet<>();
        final Set<String> others = new HashSet<>();
        final Set<String> texts = new HashSet<>();
        boolean hasDecimal;
    }

    private record Opened(DeclarationId id, String name) {}

    NumberKinds(Context context) {
        this.context = context;
    }

    boolean answersWithDecimals(Endpoint endpoint) {
        return holdingsOf(endpoint.responseBody().payload().type(), "").hasDecimal;
    }

    /** The names that hold nothing but floating-point numbers, where the client would otherwise take them for exact ones. */
    Set<String> doublesOf(Endpoint endpoint) {
        Deque<Holdings> all = new ArrayDeque<>();
        if (answersWithDecimals(endpoint)) {
            all.add(holdingsOf(endpoint.responseBody().payload().type(), ""));
        }
        endpoint.failures()
                .forEach(failure -> all.add(holdingsOf(failure.body().payload().type(), "failure")));
        addParameters(endpoint.parameters(), all);
        Set<String> doubles = new TreeSet<>();
        all.forEach(holdings -> doubles.addAll(holdings.doubles));
        doubles.removeIf(name -> all.stream().anyMatch(holdings -> holdings.others.contains(name)));
        return doubles;
    }

    /** The names in an answer under which text can only be Jackson's spelling of NaN or an infinity. */
    Set<String> floatsOf(Endpoint endpoint) {
        Holdings holdings = holdingsOf(endpoint.responseBody().payload().type(), "");
        Set<String> floats = new TreeSet<>(holdings.doubles);
        floats.removeIf(name -> holdings.others.contains(name) || holdings.texts.contains(name));
        return floats;
    }

    private void addParameters(List<Parameter> parameters, Deque<Holdings> into) {
        for (Parameter parameter : QueryObject.withAllFields(parameters)) {
            // An argument that takes text or a number is an id that the mapper writes as text.
            if (parameter.style() == Parameter.Style.JSON || parameter.payload().type() instanceof Scalar) {
                into.add(holdingsOf(parameter.payload().type(), parameter.key()));
            }
        }
    }

    private Holdings holdingsOf(Type root, String name) {
        return byRoot.computeIfAbsent(new Place(root, name), this::walk);
    }

    private Holdings walk(Place root) {
        Holdings found = new Holdings();
        Set<Opened> opened = new HashSet<>();
        Deque<Place> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Place place = pending.poll();
            Type type = place.type().nonNull();
            if (type instanceof Type.Instance instance) {
                found.hasDecimal |= instance.wire() == Scalar.EPOCH_SECONDS;
            } else if (type instanceof Scalar scalar) {
                // Decoding seconds takes their digits.
                found.hasDecimal |= scalar == Scalar.EPOCH_SECONDS && context.decoded(scalar) != null;
                note(scalar, place.name(), found);
            } else if (type instanceof Type.External) {
                note(Scalar.UNKNOWN, place.name(), found);
            } else if (type instanceof Type.MapOf map) {
                pending.add(new Place(map.value(), place.name()));
            } else if (type instanceof Type.Shape shape) {
                found.others.add(place.name());
                shape.properties().forEach(property -> pending.add(new Place(property.type(), property.name())));
                if (shape.rest() != null) {
                    pending.add(new Place(shape.rest(), place.name()));
                }
            } else if (type instanceof Type.Named named) {
                if (context.model().declaration(named.id()) instanceof Declaration.OfType declared) {
                    boolean isObject = declared.type() instanceof Type.Shape;
                    if (isObject) {
                        found.others.add(place.name());
                    }
                    if (opened.add(new Opened(named.id(), isObject ? "" : place.name()))) {
                        pending.add(new Place(declared.type(), place.name()));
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
            case NUMBER, EPOCH_SECONDS -> found.doubles.add(name);
            case INT64, INTEGER, KEY -> found.others.add(name);
            case DECIMAL, UNKNOWN -> {
                found.others.add(name);
                found.hasDecimal = true;
            }
            default -> {
                if (scalar.json() == Scalar.Json.STRING) {
                    found.texts.add(name);
                }
            }
        }
    }
}
