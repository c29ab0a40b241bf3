package dev.schematic.processor.render.zod;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.ResponseBody;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.render.client.EndpointIds;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Layout;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.SourceModule.Keyword;
import dev.schematic.processor.render.module.UnitRenderer;
import dev.schematic.processor.render.types.Omission;
import dev.schematic.processor.render.types.Omissions;
import dev.schematic.processor.render.types.ReferenceCycles;
import dev.schematic.processor.render.types.TypeSyntax;
import dev.schematic.processor.render.typescript.TypeScriptEnums;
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
    private final ZodOmissions rule;
    private final Map<DeclarationId, String> names = new HashMap<>();
    private final Map<DeclarationId, Integer> weights = new HashMap<>();
    private final Map<SourceModule, ZodScalars> scalars = new HashMap<>();

    public ZodRenderer(TypeScriptRenderer types, Modules modules) {
        context = types.context().forValidators();
        this.modules = modules;
        this.types = types;
        helpers = new ZodHelpers(context, modules);
        Model model = context.model();
        rule = new ZodOmissions(model, new ReferenceCycles(model));
        for (Declaration declaration : model.declarations()) {
            names.put(declaration.id(), context.symbols().claim("z" + model.nameOf(declaration.id()), ""));
        }
    }

    @Override
    public void render(Unit linked) {
        Unit unit = context.model().unit(linked.id());
        Map<DeclarationId, Omission> omissions = context.combined() ? Map.of() : Omissions.findIn(unit, rule::allows);
        Map<DeclarationId, List<Declaration>> waiting = new HashMap<>();
        for (Declaration declaration : unit.declarations()) {
            Omission omission = omissions.get(declaration.id());
            if (omission == null || weights.containsKey(omission.base().id())) {
                declare(declaration, omissions, waiting);
            } else {
                waiting.computeIfAbsent(omission.base().id(), base -> new ArrayList<>())
                        .add(declaration);
            }
        }
    }

    /** Writes the declaration, and then the variants that have been waiting for it as their base. */
    private void declare(
            Declaration declaration,
            Map<DeclarationId, Omission> omissions,
            Map<DeclarationId, List<Declaration>> waiting) {
        DeclarationId id = declaration.id();
        SourceModule module = modules.of(id.unit());
        Omission omission = omissions.get(id);
        ZodSyntax syntax = syntaxFor(id.unit(), !omissions.isEmpty(), module);
        String schema = omission == null ? syntax.declare(declaration) : syntax.declare(id, omission);
        Doc doc = omission == null ? declaration.doc() : omission.docOf(declaration);
        module.export(doc, Keyword.CONST, nameOf(id), " = " + schema);
        weights.put(id, syntax.weight());
        waiting.getOrDefault(id, List.of()).forEach(variant -> declare(variant, omissions, waiting));
    }

    /** Variants have many long names that are used once, so that importing each would double them. */
    private ZodSyntax syntaxFor(String unit, boolean hasVariants, SourceModule module) {
        ZodScalars into =
                scalars.computeIfAbsent(module, absent -> new ZodScalars(context, new ZodModule(helpers, module)));
        TypeSyntax syntax = hasVariants && !context.layout().isSplit()
                ? types.qualifiedSyntax(unit, module)
                : types.syntax(unit, module);
        return new ZodSyntax(context, this, into, syntax, unit);
    }

    /** Writes the schema of each endpoint's JSON, for the client's option {@code validate}. Every unit has been rendered. */
    public void declareResponseSchemas() {
        SourceModule module = modules.at(Layout.RESPONSES_STEM);
        ZodSyntax syntax = syntaxFor("", true, module);
        EndpointIds ids = new EndpointIds(context.model());
        List<String> entries = new ArrayList<>();
        for (Endpoint endpoint : ids.endpoints()) {
            ResponseBody body = endpoint.responseBody();
            if (body.kind().isJson()) {
                String schema = syntax.answer(body.type());
                entries.add(CodeWriter.entry(ids.of(endpoint), schema));
            }
        }
        String use = "The schema of each endpoint's response, for `createClient({ validate: responseSchemas })`.";
        String name = context.symbols().claim("responseSchemas", "");
        module.export(new Doc(use, null), Keyword.CONST, name, " = " + syntax.declareTable(entries));
    }

    /** The files that are needed beside the modules, once every unit is rendered. */
    public List<GeneratedFile> helperFiles() {
        return helpers.files();
    }

    TypeScriptEnums enums() {
        return types.enums();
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
