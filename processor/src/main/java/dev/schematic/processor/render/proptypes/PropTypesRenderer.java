package dev.schematic.processor.render.proptypes;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Layout;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.Snippets;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.SourceModule.Keyword;
import dev.schematic.processor.render.module.SourceModule.Section;
import dev.schematic.processor.render.module.UnitRenderer;
import dev.schematic.processor.render.types.Instantiation;
import dev.schematic.processor.render.types.Nullability;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a PropTypes validator for each declaration. */
public final class PropTypesRenderer implements UnitRenderer {
    private static final String PACKAGE = "prop-types";

    /** A validator that was written, and the stem of its module. */
    public record Export(String stem, String name) {}

    private final Context context;
    private final Modules modules;
    private final Map<String, List<Declaration>> declarationsByUnit = new HashMap<>();
    private final Map<DeclarationId, String> copyNames = new HashMap<>();
    private final Nullability nullability;
    private final Set<DeclarationId> passed = new HashSet<>();
    private final Map<String, String> helpers = new HashMap<>();
    private final Map<String, Export> exports = new LinkedHashMap<>();

    public PropTypesRenderer(Context context, Modules modules) {
        this.context = context;
        this.modules = modules;
        Instantiation instantiation = new Instantiation(context.model(), context.diagnostics(), "PropTypes");
        List<Declaration> all = new ArrayList<>();
        context.model().declarations().forEach(declaration -> all.addAll(instantiation.withCopies(declaration)));
        for (Declaration declaration : all) {
            DeclarationId id = declaration.id();
            declarationsByUnit
                    .computeIfAbsent(id.unit(), unit -> new ArrayList<>())
                    .add(declaration);
            String wanted = instantiation.nameOfCopy(id);
            if (wanted != null) {
                copyNames.put(id, context.symbols().claimShape(wanted));
            }
        }
        nullability = new Nullability(all);
    }

    /** Imports the library, and gives its name. */
    public static String useLibrary(Context context, SourceModule module) {
        String name = context.symbols().importedDefault(PACKAGE, "PropTypes");
        module.importDefault(PACKAGE, name);
        return name;
    }

    public List<Export> exports() {
        return List.copyOf(exports.values());
    }

    @Override
    public void render(Unit unit) {
        for (Declaration declaration : declarationsByUnit.getOrDefault(unit.id(), List.of())) {
            if (context.declares(declaration)) {
                Export export = new Export(context.layout().stemOf(unit.id()), nameOf(declaration.id()));
                write(export, Section.DECLARATIONS, declaration.doc(), validatorOf(declaration, modules.of(unit.id())));
            }
            passed.add(declaration.id());
        }
    }

    private String validatorOf(Declaration declaration, SourceModule module) {
        String validator = syntax(module).chainable(declaration.type());
        return context.isOn(Option.STRIP_PROP_TYPES)
                ? "(process.env.NODE_ENV === 'production') ? " + useLibrary(context, module) + ".any : " + validator
                : validator;
    }

    private PropTypesSyntax syntax(SourceModule into) {
        return new PropTypesSyntax(context, this, nullability, into, useLibrary(context, into));
    }

    /** Whether the validator is sure to exist by the time that the next statement of {@code module} runs. */
    boolean isReady(DeclarationId id, SourceModule module) {
        return passed.contains(id) && modules.of(id.unit()).equals(module);
    }

    String use(DeclarationId id, SourceModule module) {
        return module.useValue(modules.of(id.unit()), nameOf(id));
    }

    String useKey(SourceModule module) {
        String name = context.symbols().keyShape();
        if (!exports.containsKey(name)) {
            Type either = new Type.Union(List.of(Scalar.STRING, Scalar.NUMBER));
            String validator = syntax(modules.shared()).chainable(either);
            write(new Export(Layout.SHARED_STEM, name), Section.PRELUDE, Doc.NONE, validator);
        }
        return module.useValue(modules.shared(), name);
    }

    /** Adds one of our functions for what PropTypes cannot say to the module, and gives its name. */
    String useHelper(String helper, SourceModule module) {
        String library = useLibrary(context, module);
        String name = context.symbols().imported("prop-types helper", helper);
        module.add(Section.PRELUDE, helpers.computeIfAbsent(helper, first -> {
            String definition = Snippets.functionIn(Snippets.read(helper + ".js"), helper, "function " + name);
            return context.writer().reindent(definition.replace("PropTypes.", library + "."));
        }));
        return name;
    }

    private void write(Export export, Section section, Doc doc, String validator) {
        modules.at(export.stem()).export(section, doc, Keyword.CONST, export.name(), " = " + validator + ";");
        exports.put(export.name(), export);
    }

    private String nameOf(DeclarationId id) {
        String copy = copyNames.get(id);
        return copy != null ? copy : context.symbols().shape(id);
    }
}
