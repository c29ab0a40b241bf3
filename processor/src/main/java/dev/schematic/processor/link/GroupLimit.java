package dev.schematic.processor.link;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Unit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Each combination of validation groups can need a type of its own, and {@code @ConvertGroup} can lead to all of them. */
final class GroupLimit {
    private static final int MOST_COMBINATIONS = 64;

    private final Map<DeclarationId, Declaration.OfType> declarations;
    private final Set<Form> seen = new HashSet<>();
    private final Deque<Form> pending = new ArrayDeque<>();
    private final Map<DeclarationId, Integer> converted = new HashMap<>();
    private final Set<Set<String>> stated = new HashSet<>(Set.of(Set.of(), ValidatedProperties.BY_DEFAULT.groups()));

    private record Form(DeclarationId id, Payload.Validation validation) {}

    private GroupLimit(Map<DeclarationId, Declaration.OfType> declarations) {
        this.declarations = declarations;
    }

    /** Reports the first class that is validated in too many. The combinations that handlers state do not count. */
    static boolean holds(List<Unit> units, Diagnostics diagnostics) {
        GroupLimit limit = new GroupLimit(RequestTypes.readIn(units));
        limit.declarations.keySet().forEach(id -> limit.reach(id, ValidatedProperties.BY_DEFAULT));
        for (Unit unit : units) {
            unit.endpoints().forEach(endpoint -> endpoint.parameters().forEach(each -> limit.start(each.payload())));
        }
        Declaration.OfType excessive = limit.search();
        if (excessive != null) {
            diagnostics.error(
                    Tag.LIMIT_EXCEEDED,
                    excessive.origin(),
                    "@ConvertGroup has " + excessive.origin().describe() + " validated in more than "
                            + MOST_COMBINATIONS
                            + " combinations of groups, which is the limit, since each needs a type of its own. Name fewer groups in @Validated, or convert fewer.");
        }
        return excessive == null;
    }

    private void start(Payload payload) {
        stated.add(payload.validation().groups());
        visit(payload.type(), payload.validation());
    }

    private Declaration.@Nullable OfType search() {
        while (!pending.isEmpty()) {
            Form form = pending.poll();
            Declaration.OfType declaration = requireNonNull(declarations.get(form.id()));
            if (!stated.contains(form.validation().groups())
                    && converted.merge(form.id(), 1, Integer::sum) > MOST_COMBINATIONS) {
                return declaration;
            }
            visit(declaration.inRequests(), form.validation());
        }
        return null;
    }

    private void visit(Type type, Payload.Validation validation) {
        if (type instanceof Type.Shape shape) {
            shape.properties()
                    .forEach(property -> visit(property.type(), ValidatedProperties.inside(property, validation)));
            return;
        }
        Declaration.OfType target = type instanceof Type.Named named ? declarations.get(named.id()) : null;
        List<Type> children = TypeTree.children(type);
        for (int i = 0; i < children.size(); i++) {
            visit(children.get(i), ValidatedProperties.inArgument(target, i, validation));
        }
        if (target != null) {
            reach(target.id(), validation);
        }
    }

    private void reach(DeclarationId id, Payload.Validation validation) {
        Form form = new Form(id, validation);
        if (seen.add(form)) {
            pending.add(form);
        }
    }
}
