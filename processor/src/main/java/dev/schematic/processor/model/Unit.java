package dev.schematic.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that comes from one Java type or one schematic file.
 *
 * @param id unique in the run, and never part of the output
 * @param declarations in the order of output, which has the main one after the parts that it uses; may be empty
 * @param subsets each gets its declaration in linking
 * @param resource null where the unit has no resource name
 * @param controller null where the unit has no endpoints
 */
public record Unit(
        String id,
        UnitName name,
        List<Declaration> declarations,
        List<Subset> subsets,
        List<Constant> constants,
        List<Import> imports,
        @Nullable Resource resource,
        @Nullable Controller controller,
        Origin origin) {

    /** A unit that is no controller. */
    public Unit(
            String id,
            UnitName name,
            List<Declaration> declarations,
            List<Subset> subsets,
            List<Constant> constants,
            List<Import> imports,
            @Nullable Resource resource,
            Origin origin) {
        this(id, name, declarations, subsets, constants, imports, resource, null, origin);
    }

    /** Its declarations that are no enums. */
    public List<Declaration.OfType> types() {
        List<Declaration.OfType> types = new ArrayList<>(declarations.size());
        for (Declaration declaration : declarations) {
            if (declaration instanceof Declaration.OfType typed) {
                types.add(typed);
            }
        }
        return types;
    }

    public List<Endpoint> endpoints() {
        return controller == null ? List.of() : controller.endpoints();
    }

    public @Nullable Declaration main() {
        for (Declaration declaration : declarations) {
            if (declaration.id().isMain()) {
                return declaration;
            }
        }
        return null;
    }

    public Unit withDeclarations(List<Declaration> declarations) {
        return new Unit(id, name, declarations, subsets, constants, imports, resource, controller, origin);
    }

    public Unit withConstants(List<Constant> constants) {
        return new Unit(id, name, declarations, subsets, constants, imports, resource, controller, origin);
    }

    public Unit withResource(@Nullable Resource resource) {
        return new Unit(id, name, declarations, subsets, constants, imports, resource, controller, origin);
    }

    /** With what the rules make of all that its endpoints receive, and of all that they send. */
    public Unit withPayloads(UnaryOperator<Payload> inRequests, UnaryOperator<Payload> inResponses) {
        List<Endpoint> changed = endpoints().stream()
                .map(each -> each.withPayloads(inRequests, inResponses))
                .toList();
        return controller == null ? this : withController(controller.withEndpoints(changed));
    }

    public Unit withController(Controller controller) {
        return new Unit(id, name, declarations, subsets, constants, imports, resource, controller, origin);
    }
}
