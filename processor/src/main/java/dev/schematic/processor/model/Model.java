package dev.schematic.processor.model;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The linked model, ready to render: every reference resolves, every name is unique, and every relation has resources
 * at both ends.
 */
public final class Model {
    private final List<Unit> units;
    private final Map<DeclarationId, String> names;
    private final Map<String, Unit> unitsById = new HashMap<>();
    private final Map<DeclarationId, Declaration> declarations = new HashMap<>();

    public Model(List<Unit> units, Map<DeclarationId, String> names) {
        this.units = List.copyOf(units);
        this.names = new HashMap<>(names);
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

    /** The declaration's name, before any format adds its suffix. */
    public String nameOf(DeclarationId id) {
        return requireNonNull(names.get(id), id.unit());
    }
}
