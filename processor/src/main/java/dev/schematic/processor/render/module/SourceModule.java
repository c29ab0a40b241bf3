package dev.schematic.processor.render.module;

import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Import;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.code.JsDoc;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One ES module, as it is being written. Its sections stand in Shapeshifter's order, whenever they are filled. */
public final class SourceModule {
    public enum Section {
        /** Also holds imports that follow all others. */
        CONSTANTS,
        /** What declarations need and did not name themselves. */
        PRELUDE,
        SCHEMAS,
        RELATIONS,
        DECLARATIONS,
        REEXPORTS;

        private String separator() {
            return this == CONSTANTS || this == REEXPORTS ? "\n" : "\n\n";
        }
    }

    public enum Keyword {
        TYPE("type ", "export type "),
        INTERFACE("interface ", "export interface "),
        ENUM("enum ", "export enum "),
        CONST("const ", "export const "),
        DECLARED_CONST("declare const ", "declare export const ");

        private final String local;
        private final String exported;

        Keyword(String local, String exported) {
            this.local = local;
            this.exported = exported;
        }
    }

    private final Context context;
    private final Symbols symbols;
    private final Target target;
    private final String location;
    private final ImportList imports = new ImportList();
    private final Map<Section, Collection<String>> sections = new EnumMap<>(Section.class);
    private final Set<String> renamedTypes = new LinkedHashSet<>();
    private final Set<String> renamedValues = new LinkedHashSet<>();

    /** @param location its path from the output folder, without extension */
    public SourceModule(Context context, Target target, String location) {
        this.context = context;
        this.symbols = context.symbols();
        this.target = target;
        this.location = location;
    }

    /** A TypeScript module at the top of the output, whose name has this ending. */
    public SourceModule(Context context, String ending) {
        this(context, Target.TYPESCRIPT, context.fileName() + ending);
    }

    public String path() {
        return location + target.extension();
    }

    public GeneratedFile file() {
        return new GeneratedFile(path(), text());
    }

    /** Adds a statement. A declaration is made only once; any other is left out if the section has it already. */
    public void add(Section section, String statement) {
        sections.computeIfAbsent(
                        section, first -> first == Section.DECLARATIONS ? new ArrayList<>() : new LinkedHashSet<>())
                .add(statement);
    }

    public void declare(String statement) {
        add(Section.DECLARATIONS, statement);
    }

    public void declareSnippet(String name) {
        declare(context.writer().reindent(Snippets.read(name).strip()));
    }

    /** Exports the function that makes an object, and names the object's type after it. */
    public void declareFactory(String comment, String type, String parameter, String body) {
        String signature = "export function create" + type + "(" + parameter + ")";
        declare(comment + context.writer().function(signature, body));
        declare("export type " + type + " = ReturnType<typeof create" + type + ">;");
    }

    /**
     * Declares and exports a name. One that cannot be bound here is declared under another, and exported as itself.
     *
     * @param rest all of the statement that follows the name
     */
    public void export(Section section, Doc doc, Keyword keyword, String name, String rest) {
        String local = symbols.local(name);
        boolean renamed = !local.equals(name);
        if (renamed && keyword == Keyword.DECLARED_CONST) {
            // Flow cannot rename a type on export if a value has its name. No code refers to a declared value.
            local = symbols.claim(name, "Value");
        }
        add(section, JsDoc.of(doc) + (renamed ? keyword.local : keyword.exported) + local + rest);
        if (renamed) {
            boolean type = keyword == Keyword.TYPE || keyword == Keyword.INTERFACE;
            (type ? renamedTypes : renamedValues).add(local + " as " + name);
        }
    }

    public void export(Doc doc, Keyword keyword, String name, String rest) {
        export(Section.DECLARATIONS, doc, keyword, name, rest);
    }

    /** The clause is {@code *}, or names in braces. */
    public void reexport(String clause, SourceModule from) {
        add(Section.REEXPORTS, "export " + clause + " from " + CodeWriter.string(specifierOf(from)) + ";");
    }

    /** What a type that {@code home} exports is called here. It is imported if need be. */
    public String useType(SourceModule home, String name) {
        return use(home, name, true);
    }

    /** What a value that {@code home} exports is called here. It is imported if need be. */
    public String useValue(SourceModule home, String name) {
        return use(home, name, false);
    }

    private String use(SourceModule home, String name, boolean typeOnly) {
        String local = symbols.local(name);
        if (!home.equals(this) && !imports.binds(local)) {
            imports.addNamed(specifierOf(home), name, local, typeOnly);
        }
        return local;
    }

    /** Imports what the user's class and its type arguments name, but for globals, and gives the contract back. */
    public String useClass(String contract) {
        if (context.combined()) {
            // That has all the user's imports, in the order they were asked for.
            return contract;
        }
        for (String part : contract.replace('<', ',').replace('|', ',').split(",", -1)) {
            String binding = Scope.rootOf(part.strip());
            Import source = symbols.scope().importOf(binding);
            if (source != null && Scope.bindingOf(source.defaultName()).equals(binding)) {
                importDefault(source.path(), source.defaultName());
            } else if (source != null) {
                String exported = Scope.exportOf(source, binding);
                imports.addNamed(fromHere(source.path()), exported, binding, target.isDeclarations());
            }
        }
        return contract;
    }

    /** Imports the user's type, unless it is a global, and gives its name here. */
    public String useExternal(Type.External external) {
        if (external.module().isEmpty()) {
            return external.name();
        }
        String binding = Scope.rootOf(external.name());
        String local = symbols.imported(external.module(), binding);
        imports.addNamed(fromHere(external.module()), binding, local, true);
        return local + external.name().substring(binding.length());
    }

    /** The path names a package, or leads from the output folder. */
    public void importDefault(String path, String local) {
        imports.add(fromHere(path), local, List.of(), target.isDeclarations());
    }

    void importAll(Import asked) {
        imports.add(fromHere(asked.path()), asked.defaultName(), asked.named(), false);
    }

    boolean hasExports() {
        return !sections.isEmpty();
    }

    public String text() {
        // Joined only once, since it can be of many megabytes.
        List<String> pieces = new ArrayList<>(List.of(GeneratedFile.HEADER));
        addPart(pragmas(), "\n", pieces);
        addPart(imports.statements(), "\n", pieces);
        sections.forEach((section, statements) -> addPart(statements, section.separator(), pieces));
        addPart(renamingExports(), "\n", pieces);
        return pieces.size() == 1 ? GeneratedFile.HEADER + "\n" : String.join("", pieces);
    }

    private List<String> pragmas() {
        List<String> pragmas = new ArrayList<>();
        if (context.isOn(Option.DISABLE_ESLINT)) {
            pragmas.add("/* eslint-disable */");
        }
        if (target.flow()) {
            pragmas.add("/* @flow */");
        }
        return pragmas;
    }

    private List<String> renamingExports() {
        // In TypeScript one export carries both the type and the value of a name.
        List<String> types = Lists.filter(renamedTypes, clause -> target.flow() || !renamedValues.contains(clause));
        List<String> statements = Lists.map(types, clause -> "export type { " + clause + " };");
        renamedValues.forEach(clause -> statements.add("export { " + clause + " };"));
        return statements;
    }

    private static void addPart(Collection<String> statements, String separator, List<String> pieces) {
        String before = "\n";
        for (String statement : statements) {
            pieces.add(before);
            pieces.add(statement);
            before = separator;
        }
        if (!statements.isEmpty()) {
            pieces.add("\n");
        }
    }

    private String specifierOf(SourceModule other) {
        String file = other.location + other.target.importedAs();
        String folder = location.substring(0, location.lastIndexOf('/') + 1);
        return file.startsWith(folder) ? "./" + file.substring(folder.length()) : fromHere("./" + file);
    }

    /** Adjusts a relative path, which is given from the output folder, to this module's folder. */
    private String fromHere(String path) {
        int depth = location.split("/", -1).length - 1;
        boolean relative = (path + "/").startsWith("./") || (path + "/").startsWith("../");
        if (depth == 0 || !relative) {
            return path;
        }
        return "../".repeat(depth) + (path.startsWith("./") ? path.substring(2) : path);
    }
}
