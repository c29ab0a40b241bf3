package dev.schematic.processor.link;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Controller;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes the names in the client unique: of controllers, endpoints and parameters. None depends on the order in the source. */
final class ClientNames {
    /** What is added to the name of an overload, step by step, until it differs from the others. */
    private static final List<Function<Endpoint, String>> DISTINCTIONS = List.of(
            ClientNames::byParameters,
            endpoint -> Identifiers.capitalizeWords(endpoint.method().toLowerCase(Locale.ROOT)),
            endpoint -> Identifiers.capitalizeWords(endpoint.paths().get(0)),
            endpoint -> Identifiers.capitalizeWords(conditionsOf(endpoint)));

    private ClientNames() {}

    static List<Unit> assign(List<Unit> units, Diagnostics diagnostics) {
        Map<String, List<Unit>> rivalsByName = units.stream()
                .filter(unit -> unit.controller() != null)
                .collect(groupingBy(unit -> requireNonNull(unit.controller()).name()));
        Set<String> taken = new HashSet<>(rivalsByName.keySet());
        List<Unit> named = new ArrayList<>();
        for (Unit unit : units) {
            Controller controller = unit.controller();
            if (controller == null) {
                named.add(unit);
                continue;
            }
            List<Unit> rivals = requireNonNull(rivalsByName.get(controller.name()));
            if (rivals.size() > 1) {
                String name = Identifiers.claim(qualified(controller.name(), unit, rivals), taken);
                diagnostics.warning(
                        Tag.NAME_CLASH,
                        unit.origin(),
                        "Several controllers are named " + controller.name() + " in the client, so "
                                + unit.origin().describe() + " is " + name
                                + ". Choose the names with @Schematic(name = ...).");
                controller = controller.withName(name);
            }
            named.add(unit.withController(controller.withEndpoints(nameEndpoints(controller.endpoints()))));
        }
        return named;
    }

    /** The name after as many package names, from the innermost, as tell the rivals apart. */
    private static String qualified(String name, Unit unit, List<Unit> rivals) {
        String namespace = "." + unit.name().namespace();
        int start = namespace.lastIndexOf('.');
        while (start > 0 && isShared(namespace.substring(start), rivals)) {
            start = namespace.lastIndexOf('.', start - 1);
        }
        return Identifiers.decapitalize(Identifiers.capitalizeWords(namespace.substring(start) + "." + name));
    }

    private static boolean isShared(String ending, List<Unit> rivals) {
        Stream<String> namespaces =
                rivals.stream().map(rival -> "." + rival.name().namespace());
        return namespaces.filter(namespace -> namespace.endsWith(ending)).count() > 1;
    }

    private static List<Endpoint> nameEndpoints(List<Endpoint> endpoints) {
        Map<String, List<Endpoint>> overloadsByName = endpoints.stream()
                .map(endpoint -> endpoint.withParameters(withKeys(endpoint.parameters())))
                .collect(groupingBy(Endpoint::name, TreeMap::new, toList()));
        Set<String> taken = new HashSet<>(overloadsByName.keySet());
        taken.removeIf(name -> requireNonNull(overloadsByName.get(name)).size() > 1);
        List<Endpoint> named = new ArrayList<>();
        for (List<Endpoint> overloads : overloadsByName.values()) {
            if (overloads.size() == 1) {
                named.addAll(overloads);
                continue;
            }
            for (Endpoint overload : distinguish(overloads, 0)) {
                named.add(overload.withName(Identifiers.claim(overload.name(), taken)));
            }
        }
        return named;
    }

    private static List<Endpoint> distinguish(List<Endpoint> overloads, int step) {
        if (overloads.size() == 1 || step == DISTINCTIONS.size()) {
            return overloads;
        }
        Map<String, List<Endpoint>> byEnding =
                overloads.stream().collect(groupingBy(DISTINCTIONS.get(step), TreeMap::new, toList()));
        if (byEnding.size() == 1) {
            return distinguish(overloads, step + 1);
        }
        List<Endpoint> named = new ArrayList<>();
        byEnding.forEach((ending, alike) -> {
            alike.replaceAll(endpoint -> endpoint.withName(endpoint.name() + ending));
            named.addAll(distinguish(alike, step + 1));
        });
        return named;
    }

    /** Optional parameters do not count, so that adding one renames nothing. */
    private static String byParameters(Endpoint endpoint) {
        List<String> keys = endpoint.parameters().stream()
                .filter(parameter -> parameter.namesOverload()
                        && !parameter.optional()
                        && parameter.style() != Parameter.Style.FIXED)
                .map(parameter -> Identifiers.capitalizeWords(parameter.key()))
                .toList();
        return keys.isEmpty() ? "" : "By" + String.join("And", keys);
    }

    private static String conditionsOf(Endpoint endpoint) {
        StringJoiner words = new StringJoiner(" ");
        for (Parameter parameter : endpoint.parameters()) {
            if (parameter.type() instanceof Type.Literal fixed && fixed.value() instanceof Value.Text text) {
                words.add(parameter.name()).add(text.value());
            }
        }
        for (String mediaType : List.of(endpoint.contentType(), endpoint.accept())) {
            words.add(mediaType.substring(mediaType.indexOf('/') + 1).split(";", -1)[0]);
        }
        return words.toString();
    }

    /** A parameter that cannot have its name as its key gets its place after it, as in {@code idQuery}. */
    private static List<Parameter> withKeys(List<Parameter> parameters) {

        Map<String, Parameter> owners = new HashMap<>();
        for (Parameter parameter : parameters) {
            if (parameter.style() != Parameter.Style.FIXED) {
                owners.merge(parameter.key(), parameter, (a, b) -> b.place().compareTo(a.place()) < 0 ? b : a);
            }
        }
        Set<String> taken = new HashSet<>(owners.keySet());
        List<Parameter> keyed = new ArrayList<>();
        for (Parameter parameter : parameters) {
            boolean keeps = parameter.style() == Parameter.Style.FIXED || parameter.equals(owners.get(parameter.key()));
            keyed.add(
                    keeps
                            ? parameter
                            : parameter.withKey(Identifiers.claim(parameter.key() + placeOf(parameter), taken)));
        }
        return keyed;
    }

    private static String placeOf(Parameter parameter) {
        return Identifiers.capitalizeWords(parameter.place().name().toLowerCase(Locale.ROOT));
    }
}
