package dev.schematic.processor.render.module;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Import;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Decoded;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that mean something before we declare any: keywords, the user's imports and the globals in use. */
public final class Scope {
    private static final Set<String> GLOBAL_VALUES = Set.of("Infinity", "NaN", "exports", "require");

    /** Built-in types and type operators, and the two names that our own code binds around a declaration's. */
    private static final Set<String> TYPE_WORDS = Set.of(
            ("_ abstract any args as asserts bigint bool boolean component empty hook infer intrinsic is key keyof mixed"
                            + " never number object readonly renders string symbol type unique unknown writeonly")
                    .split(" ", -1));

    private static final Set<String> FLOW_TYPE_WORDS = Set.of(
            "$Exact $Keys $NonMaybeType $ReadOnly $ReadOnlyArray $Values NonNullable Readonly ReadonlyArray ReadonlyMap ReadonlySet Values"
                    .split(" ", -1));

    private final Map<String, Import> imports = new HashMap<>();
    private final Set<String> forbidden = new HashSet<>(GLOBAL_VALUES);
    private final Set<String> forbiddenToTypes = new HashSet<>(TYPE_WORDS);
    private final List<Type.External> externals = new ArrayList<>();
    private final boolean writesTypes;

    Scope(Model model, Options options, Diagnostics diagnostics) {
        writesTypes = !options.list(Option.FORMATS).equals(List.of(Format.PROP_TYPES.text()));
        if (options.isOn(Option.STRIP_PROP_TYPES) && options.has(Format.PROP_TYPES)) {
            forbidden.add("process");
        }
        if (options.decodes(Decoded.DATE)) {
            forbidden.add(Type.Instance.DATE);
        }
        if (options.has(Format.ZOD)) {
            forbidden.addAll(List.of("Date", "JSON", "Math", "Number", "Object", "Set", "String"));
        }
        for (Unit unit : model.units()) {
            unit.imports().forEach(asked -> bind(asked, diagnostics));
            unit.types().forEach(typed -> findGlobals(typed.type()));
        }
        forbidden.addAll(Identifiers.RESERVED);
        forbidden.addAll(imports.keySet());
        forbidden.addAll(options.has(Format.FLOW) ? FLOW_TYPE_WORDS : Set.of());
        forbiddenToTypes.addAll(forbidden);
    }

    /** The variable that an expression such as {@code Temporal.Instant} or {@code Set<string>} starts with. */
    public static String rootOf(String expression) {
        int end = 0;
        while (end < expression.length() && Character.isJavaIdentifierPart(expression.charAt(end))) {
            end++;
        }
        return expression.substring(0, end);
    }

    /** The variable that {@code name} or {@code name as other} binds in an import. */
    static String bindingOf(String specifier) {
        return specifier.substring(specifier.lastIndexOf(' ') + 1);
    }

    @Nullable
    Import importOf(String binding) {
        return imports.get(binding);
    }

    /** The user's types that come from a module. */
    List<Type.External> externals() {
        return externals;
    }

    /** Whether a declaration of this name would not compile, or would hide something that is in use. */
    boolean forbids(String name, boolean asType) {
        return (asType ? forbiddenToTypes : forbidden).contains(name);
    }

    private void bind(Import asked, Diagnostics diagnostics) {
        List<String> specifiers = new ArrayList<>(asked.named());
        if (!asked.defaultName().isEmpty()) {
            specifiers.add(asked.defaultName());
        }
        for (String specifier : specifiers) {
            String binding = bindingOf(specifier);
            Import earlier = imports.putIfAbsent(binding, asked);
            if (earlier != null
                    && !(earlier.path().equals(asked.path())
                            && exportOf(earlier, binding).equals(exportOf(asked, binding)))) {
                diagnostics.error(
                        Tag.NAME_CLASH,
                        asked.origin(),
                        binding + " is imported from \"" + asked.path() + "\" here, and as something else from \""
                                + earlier.path() + "\" at " + earlier.origin().describe()
                                + ". Import one of them under another name.");
            }
        }
    }

    /** The name under which the imported module exports what {@code source} binds. */
    static String exportOf(Import source, String binding) {
        for (String specifier : source.named()) {
            if (bindingOf(specifier).equals(binding)) {
                return rootOf(specifier);
            }
        }
        return "default";
    }

    private void findGlobals(Type root) {
        for (Type type : TypeTree.flatten(root)) {
            if (type instanceof Type.ArrayOf && writesTypes) {
                forbidden.add("Array");
            } else if (type instanceof Type.Instance instance) {
                forbidden.add(rootOf(instance.contract()));
            } else if (type instanceof Type.External external
                    && external.module().isEmpty()) {
                forbidden.add(rootOf(external.name()));
            } else if (type instanceof Type.External external) {
                externals.add(external);
            }
        }
    }
}
