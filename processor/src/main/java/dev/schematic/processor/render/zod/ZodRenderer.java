package dev.schematic.processor.render.zod;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.UnitRenderer;
import dev.schematic.processor.render.types.Omission;
import dev.schematic.processor.render.typescript.TypeScriptRenderer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a Zod schema for each declaration, and has tsc hold it to the TypeScript type. */
public final class ZodRenderer implements UnitRenderer {
    private final Context context;
    private final Modules modules;
    private final TypeScriptRenderer types;
    private final ZodHelpers helpers;
    private final ReferenceCycles cycles;
    private final Map<DeclarationId, String> names = new HashMap<>();
    private final Map<DeclarationId, Integer> weights = new HashMap<>();
    private final Map<SourceModule, ZodModule> zodModules = new HashMap<>();

    public ZodRenderer(Context context, Modules modules, TypeScriptRenderer types) {
        this.context = context;
        this.modules = modules;
        this.types = types;
        helpers = new ZodHelpers(context, modules);
        cycles = new ReferenceCycles(context.model());
        for (Unit unit : context.model().units()) {
            for (Declaration declaration : unit.declarations()) {
                String wanted = "z" + context.model().nameOf(declaration.id());
                names.put(declaration.id(), context.symbols().claim(wanted, ""));
            }
        }
    }

    @Override
    public void render(Unit unit) {
        SourceModule module = modules.of(unit.id());
        Map<DeclarationId, Omission> omissions = types.omissionsIn(unit);
        List<Declaration> variants = new ArrayList<>();
        for (Declaration declaration : unit.declarations()) {
            Omission omission = omissions.get(declaration.id());
            if (omission != null && canOmit(omission, (Declaration.OfType) declaration)) {
                variants.add(declaration);
            } else {
                spellOut(declaration, module);
            }
        }
        for (Declaration variant : variants) {
            derive(variant, requireNonNull(omissions.get(variant.id())), module);
        }
    }

    private void spellOut(Declaration declaration, SourceModule module) {
        ZodSyntax syntax = syntaxFor(declaration, module);
        String schema = declaration instanceof Declaration.OfType typed
                ? syntax.declare(typed)
                : syntax.declare((Declaration.OfEnum) declaration);
        export(declaration, schema, syntax.weight(), module);
    }

    /** The base comes into a bundle with its variant, so it may bring no schema that the variant does not reach. */
    private boolean canOmit(Omission omission, Declaration.OfType variant) {
        for (Property property : ((Type.Shape) omission.base().type()).properties()) {
            if (ZodSyntax.isInherited(property.name())) {
                return false;
            }
        }
        List<DeclarationId> reached = TypeTree.references(variant.type());
        for (DeclarationId used : TypeTree.references(new Type.Shape(omission.omitted()))) {
            if (reached.stream().noneMatch(other -> cycles.leadToEachOther(other, used))) {
                return false;
            }
        }
        return true;
    }

    private void derive(Declaration variant, Omission omission, SourceModule module) {
        ZodSyntax syntax = syntaxFor(variant, module);
        String schema = syntax.declare(variant.id(), omission);
        export(variant, schema, syntax.weight(), module);
    }

    private ZodSyntax syntaxFor(Declaration declaration, SourceModule module) {
        String unit = declaration.id().unit();
        ZodModule into = zodModules.computeIfAbsent(module, absent -> new ZodModule(helpers, module));
        return new ZodSyntax(context, this, into, types.syntax(unit, module), unit);
    }

    private void export(Declaration declaration, String schema, int weight, SourceModule module) {
        module.export(
                SourceModule.Section.DECLARATIONS,
                declaration.doc(),
                SourceModule.Keyword.CONST,
                nameOf(declaration.id()),
                " = " + schema);
        weights.put(declaration.id(), weight);
    }

    /** The files that are needed beside the modules, once every unit is rendered. */
    public List<GeneratedFile> helperFiles() {
        return helpers.files();
    }

    TypeScriptRenderer types() {
        return types;
    }

    /**
     * How many schemas make up that of the declaration, if it is sure to exist by the time that the next statement of
     * {@code module} runs; otherwise null.
     */
    @Nullable
    Integer weightIfReady(DeclarationId id, SourceModule module) {
        return modules.of(id.unit()).equals(module) ? weights.get(id) : null;
    }

    String use(DeclarationId id, SourceModule module) {
        return module.useValue(modules.of(id.unit()), nameOf(id));
    }

    private String nameOf(DeclarationId id) {
        return requireNonNull(names.get(id));
    }
}
