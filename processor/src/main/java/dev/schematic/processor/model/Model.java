package dev.schematic.processor.model;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The linked model, ready to render: every reference resolves, every name is unique, and every relation has resources
 * at both ends.
 */
public final class Model {
    private final List<Unit> units;
    private final Map<DeclarationId, String> names;
    private final Set<DeclarationId> sent;
    private final Map<String, Unit> unitsById = new HashMap<>();
    private final Map<DeclarationId, Declaration> declarations = new HashMap<>();

    public Model(List<Unit> units, Map<DeclarationId, String> names) {
        this.units = List.copyOf(units);
        this.names = new HashMap<>(names);
        sent = SentTypes.among(units);
        for (Unit unit : units) {
            unitsById.put(unit.id(), unit);
            for (Declaration declaration : unit.declarations()) {
                declarations.put(declaration.id(), declaration);
            }
        }
    }

    /** Each unit comes after those that it uses, except within a cycle. */
    public List<Unit> units() {
        return units;
    }

    public Unit unit(String id) {
        return requireNonNull(unitsById.get(id), id);
    }

    public Declaration declaration(DeclarationId id) {
        return requireNonNull(declarations.get(id), id.unit());
    }

    /** Those of every unit, in that order. */
    public List<Declaration> declarations() {
        return Lists.flatMap(units, Unit::declarations);
    }

    /** Whether some endpoint answers with it. */
    public boolean isSent(DeclarationId id) {
        return sent.contains(id);
    }

    /** The model for a format that checks values: what is sent has no constraints there, since an answer may break them. */
    public Model forValidators() {
        return withSent(SentTypes::unconstrained);
    }

    /** The model for a format that describes values: what is sent keeps its constraints, but none hides a null. */
    public Model forDocuments() {
        return withSent(SentTypes::showingNulls);
    }

    private Model withSent(UnaryOperator<Type> change) {
        UnaryOperator<Declaration> ifSent =
                declaration -> declaration instanceof Declaration.OfType typed && isSent(typed.id())
                        ? typed.withType(change.apply(typed.type()))
                        : declaration;
        List<Unit> changed = units.stream()
                .map(unit -> unit.withDeclarations(
                        unit.declarations().stream().map(ifSent).toList()))
                .toList();
        return new Model(changed, names);
    }

    /** The declaration's name, before any format adds its suffix. */
    public String nameOf(DeclarationId id) {
        return requireNonNull(names.get(id), id.unit());
    }
}
