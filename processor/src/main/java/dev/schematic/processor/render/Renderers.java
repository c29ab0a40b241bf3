package dev.schematic.processor.render;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.render.client.ClientRenderer;
import dev.schematic.processor.render.client.ClientRuntime;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.fake.FakeRenderer;
import dev.schematic.processor.render.flow.FlowExportsRenderer;
import dev.schematic.processor.render.flow.FlowRenderer;
import dev.schematic.processor.render.jsonschema.JsonSchemaRenderer;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.Target;
import dev.schematic.processor.render.module.UnitRenderer;
import dev.schematic.processor.render.msw.MswRenderer;
import dev.schematic.processor.render.openapi.OpenApiRenderer;
import dev.schematic.processor.render.proptypes.PropTypesRenderer;
import dev.schematic.processor.render.query.QueryRenderer;
import dev.schematic.processor.render.types.EnumObject;
import dev.schematic.processor.render.types.TypeRenderer;
import dev.schematic.processor.render.typescript.TypeScriptRenderer;
import dev.schematic.processor.render.values.ConstantsRenderer;
import dev.schematic.processor.render.values.EnumObjectsRenderer;
import dev.schematic.processor.render.values.SchemaClass;
import dev.schematic.processor.render.values.SchemaRenderer;
import dev.schematic.processor.render.zod.ZodRenderer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts each format together from its renderers. */
public final class Renderers {
    private final Context context;
    private final Options options;
    private final SchemaClass schemaClass;

    private Renderers(Context context) {
        this.context = context;
        options = context.options();
        schemaClass = new SchemaClass(context);
    }

    /** The files of every format that the options name. If an error is reported, they must not be written. */
    public static List<GeneratedFile> files(Model model, Options options, Diagnostics diagnostics) {
        return new Renderers(Context.of(model, withNeededTypes(options), diagnostics, false)).files();
    }

    /** All formats in one text, to be printed as it is: it ends in the blank line that Shapeshifter's does. */
    public static String combined(Model model, Options options, Diagnostics diagnostics) {
        Context context = Context.of(model, withNeededTypes(options), diagnostics, true);
        return options.has(Format.JSON_SCHEMA)
                ? new JsonSchemaRenderer(context).text()
                : new Renderers(context).combined();
    }

    /** Zod's schemas, the client and the fakes are typed against the TypeScript types. */
    private static Options withNeededTypes(Options options) {
        if (!options.has(Format.ZOD) && !options.has(Format.CLIENT) && !options.has(Format.FAKE)) {
            return options;
        }
        return options.with(Option.FORMATS, options.text(Option.FORMATS) + "," + Format.TYPESCRIPT.text())
                .with(Option.DEFINITIONS, "true");
    }

    private List<GeneratedFile> files() {
        List<GeneratedFile> files = new ArrayList<>();
        List<Modules> formats = new ArrayList<>();
        List<EnumObject> enums = List.of();
        if (options.has(Format.TYPESCRIPT)) {
            Modules modules = new Modules(context, Target.TYPESCRIPT);
            TypeScriptRenderer types = new TypeScriptRenderer(context, modules);
            List<UnitRenderer> renderers = valueRenderers(modules, types);
            renderers.add(types);
            run(renderers);
            enums = types.enums().declared();
            formats.add(modules);
            if (options.has(Format.ZOD)) {
                Modules schemas = new Modules(context, Target.ZOD);
                ZodRenderer zod = new ZodRenderer(types, schemas);
                run(List.of(zod));
                if (options.has(Format.CLIENT)) {
                    zod.declareResponseSchemas();
                }
                files.addAll(zod.helperFiles());
                formats.add(schemas);
            }
            if (options.has(Format.CLIENT)) {
                files.add(new ClientRenderer(types).render());
                files.add(ClientRuntime.file(context));
            }
            if (options.has(Format.QUERY)) {
                files.add(new QueryRenderer(context).render());
            }
            if (options.has(Format.FAKE)) {
                FakeRenderer fakes = new FakeRenderer(types);
                files.addAll(fakes.render());
                if (options.has(Format.MSW)) {
                    files.add(new MswRenderer(types, fakes).render());
                }
            }
        }
        if (options.has(Format.PROP_TYPES) || options.has(Format.FLOW)) {
            Modules modules = new Modules(context, Target.JAVASCRIPT);
            List<PropTypesRenderer.Export> shapes = writeJavaScript(modules, enums);
            formats.add(modules);
            if (options.has(Format.FLOW)) {
                formats.add(flowDeclarations(shapes));
            }
        }
        formats.forEach(modules -> files.addAll(modules.finish()));
        files.addAll(schemaClass.files());
        if (options.has(Format.JSON_SCHEMA)) {
            files.add(new JsonSchemaRenderer(context).file());
        }
        if (options.has(Format.OPENAPI)) {
            files.add(new OpenApiRenderer(context).file());
        }
        return files;
    }

    private List<PropTypesRenderer.Export> writeJavaScript(Modules modules, List<EnumObject> enums) {
        List<UnitRenderer> renderers = valueRenderers(modules, null);
        renderers.add(new EnumObjectsRenderer(context, modules, enums));
        if (!context.isOn(Option.DEFINITIONS) || !options.has(Format.PROP_TYPES)) {
            run(renderers);
            return List.of();
        }
        PropTypesRenderer shapes = new PropTypesRenderer(context, modules);
        renderers.add(0, modules::importAll);
        renderers.add(shapes);
        if (!context.layout().isSplit()) {
            PropTypesRenderer.useLibrary(context, modules.root());
        }
        run(renderers);
        return shapes.exports();
    }

    private Modules flowDeclarations(List<PropTypesRenderer.Export> shapes) {
        Modules modules = new Modules(context, Target.FLOW);
        FlowRenderer types = new FlowRenderer(context, modules);
        FlowExportsRenderer values = new FlowExportsRenderer(context, modules, schemaClass, types);
        run(List.of(types, values));
        values.declareShapes(shapes);
        return modules;
    }

    private String combined() {
        Modules modules = new Modules(context, options.has(Format.FLOW) ? Target.FLOW_SOURCE : Target.JAVASCRIPT);
        List<TypeRenderer> types = new ArrayList<>();
        if (options.has(Format.FLOW)) {
            types.add(new FlowRenderer(context, modules));
        }
        TypeScriptRenderer typeScript = new TypeScriptRenderer(context, modules);
        if (options.has(Format.TYPESCRIPT)) {
            types.add(typeScript);
        }
        if (options.has(Format.PROP_TYPES)) {
            PropTypesRenderer.useLibrary(context, modules.root());
        }
        List<UnitRenderer> renderers = valueRenderers(modules, types.isEmpty() ? null : types.get(types.size() - 1));
        renderers.add(0, modules::importAll);
        if (!options.has(Format.TYPESCRIPT)) {
            renderers.add(new EnumObjectsRenderer(context, modules, List.of()));
        }
        if (options.has(Format.PROP_TYPES)) {
            renderers.add(new PropTypesRenderer(context, modules));
        }
        renderers.addAll(types);
        if (options.has(Format.ZOD)) {
            renderers.add(new ZodRenderer(typeScript, modules));
        }
        run(renderers);
        return modules.root().text() + "\n";
    }

    private List<UnitRenderer> valueRenderers(Modules modules, @Nullable TypeRenderer types) {
        List<UnitRenderer> renderers = new ArrayList<>();
        renderers.add(new ConstantsRenderer(context, modules));
        if (context.isOn(Option.SCHEMAS)) {
            renderers.add(new SchemaRenderer(context, modules, schemaClass, types));
        }
        return renderers;
    }

    private void run(List<UnitRenderer> renderers) {
        for (Unit unit : context.model().units()) {
            renderers.forEach(renderer -> renderer.render(unit));
        }
    }
}
