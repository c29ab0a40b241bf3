package dev.schematic.processor.link;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.SentTypes;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Declares what requests hold, where that is not what responses do. {@code Input} is a request that is validated in the
 * default group. A handler that validates otherwise gets a further declaration only if that makes a difference.
 */
final class RequestTypes {
    static final String INPUT = "Input";

    private final Map<DeclarationId, Declaration.OfType> declarations;
    private final Differences differences;
    private final Set<DeclarationId> taken = new HashSet<>();
    private final Map<Form, DeclarationId> ids = new HashMap<>();
    private final Map<DeclarationId, Form> forms = new HashMap<>();
    private final Deque<DeclarationId> pending = new ArrayDeque<>();

    private record Form(DeclarationId base, Payload.Validation validation) {}

    /** @param inputs the declarations that the units gained */
    record Result(List<Unit> units, Set<DeclarationId> inputs) {}

    private RequestTypes(List<Unit> units) {
        declarations = readIn(units);
        differences = new Differences(declarations, SentTypes.among(units));
        units.forEach(unit -> unit.declarations().forEach(declaration -> taken.add(declaration.id())));
    }

    /** The declarations that say what is read. */
    static Map<DeclarationId, Declaration.OfType> readIn(List<Unit> units) {
        Map<DeclarationId, Declaration.OfType> read = new LinkedHashMap<>();
        units.forEach(unit -> unit.types().forEach(typed -> read.put(typed.id(), typed)));
        read.values().removeIf(typed -> typed.read() == null);
        return read;
    }

    static Result declare(List<Unit> units) {
        return new RequestTypes(units).addTo(units);
    }

    private Result addTo(List<Unit> units) {
        declareUnasked(units);
        List<Unit> linked = new ArrayList<>(units);
        linked.replaceAll(unit -> unit.withPayloads(
                payload -> new Payload(project(payload.type(), payload.validation()), payload.view()),
                payload -> payload));
        Map<String, List<Declaration>> added = new HashMap<>();
        while (!pending.isEmpty()) {
            DeclarationId id = pending.poll();
            Form form = requireNonNull(forms.get(id));
            Declaration.OfType base = requireNonNull(declarations.get(form.base()));
            added.computeIfAbsent(id.unit(), unit -> new ArrayList<>())
                    .add(base.withId(id).withRead(null).withType(requestOf(base, form.validation())));
        }
        linked.replaceAll(unit -> added.containsKey(unit.id())
                ? unit.withDeclarations(Stream.concat(unit.declarations().stream(), added.get(unit.id()).stream())
                        .toList())
                : unit);
        return new Result(linked, forms.keySet());
    }

    /** Each class has its {@code Input}, and so has all that holds a one-way property. A variant otherwise has only what a handler takes. */
    private void declareUnasked(List<Unit> units) {
        Set<DeclarationId> oneWay = Set.of();
        if (declarations.values().stream().anyMatch(Declaration.OfType::isOneWay)) {
            oneWay = new UseGraph(units).withUsers(Declaration.OfType::isOneWay, user -> true);
        }

        for (DeclarationId id : declarations.keySet()) {
            if (id.part().isEmpty() || oneWay.contains(id)) {
                idOf(id, ValidatedProperties.BY_DEFAULT);
            }
        }
    }

    /**
     * A value that was fetched must pass as a body. TypeScript refuses it for a type that requires nothing and shares no
     * property with it, so there the response's type stands beside the request's.
     */
    private Type requestOf(Declaration.OfType base, Payload.Validation validation) {
        Type request = project(base.inRequests(), validation);
        if (request instanceof Type.Shape read
                && base.type() instanceof Type.Shape written
                && !written.properties().isEmpty()
                && read.properties().stream()
                        .allMatch(each -> each.optional() && written.property(each.name()) == null)) {
            List<Type> variables =
                    base.parameters().stream().<Type>map(Type.Variable::new).toList();
            return new Type.Union(List.of(request, new Type.Named(base.id(), variables)));
        }
        return request;
    }

    private Type project(Type type, Payload.Validation validation) {
        if (type instanceof Scalar) {
            return type;
        } else if (type instanceof Type.Shape shape) {
            List<Property> properties = new ArrayList<>(shape.properties().size());
            for (Property property : shape.properties()) {
                Property checked = ValidatedProperties.property(property, validation);
                properties.add(
                        checked.withType(project(checked.type(), ValidatedProperties.inside(checked, validation))));
            }
            return new Type.Shape(properties, shape.rest() == null ? null : project(shape.rest(), validation));
        }
        Declaration.OfType target = type instanceof Type.Named named ? declarations.get(named.id()) : null;
        if (target == null) {
            return TypeTree.mapChildren(type, child -> project(child, validation));
        }
        List<Type> arguments = new ArrayList<>(0);
        for (Type argument : TypeTree.children(type)) {
            arguments.add(project(argument, ValidatedProperties.inArgument(target, arguments.size(), validation)));
        }
        return new Type.Named(idOf(target.id(), validation), arguments);
    }

    private DeclarationId idOf(DeclarationId base, Payload.Validation validation) {
        Form form = new Form(base, validation);
        DeclarationId id = ids.get(form);
        if (id == null) {
            id = choose(form);
            ids.put(form, id);
        }
        return id;
    }

    /** The plainest declaration that says the same, or else a new one. */
    private DeclarationId choose(Form form) {
        DeclarationId base = form.base();
        if (!differences.between(base, form.validation(), null)) {
            return base;
        }
        for (Payload.Validation plainer : List.of(
                ValidatedProperties.BY_DEFAULT,
                Payload.Validation.NONE,
                form.validation().withoutDemands())) {
            if (plainer.equals(form.validation())) {
                break;
            } else if (!differences.between(base, form.validation(), plainer)) {
                return idOf(base, plainer);
            }
        }
        String label = base.part() + ValidatedProperties.labelOf(form.validation());
        DeclarationId id = new DeclarationId(base.unit(), label + INPUT);
        for (int number = 2; !taken.add(id); number++) {
            Form rival = forms.get(id);
            if (rival != null
                    && rival.base().equals(base)
                    && !differences.between(base, form.validation(), rival.validation())) {
                return id;
            }
            id = new DeclarationId(base.unit(), label + number + INPUT);
        }
        forms.put(id, form);
        pending.add(id);
        return id;
    }
}
