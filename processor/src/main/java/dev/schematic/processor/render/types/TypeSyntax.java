package dev.schematic.processor.render.types;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.options.Decoded;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.JsDoc;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.module.SourceModule.Keyword;
import dev.schematic.processor.render.module.SourceModule.Section;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Spells types as TypeScript and Flow both do. One is made for each place that types are written in. */
public abstract class TypeSyntax implements Type.Visitor<String> {
    protected final Context context;
    protected final CodeWriter writer;
    protected final SourceModule into;
    private final Format format;
    private final Modules homes;
    private final Map<String, String> variables = new HashMap<>();

    /**
     * @param homes the modules that declare the types
     * @param into the module being written, which gets the imports that it needs
     */
    protected TypeSyntax(Context context, Format format, Modules homes, SourceModule into) {
        this.context = context;
        this.writer = context.writer();
        this.format = format;
        this.homes = homes;
        this.into = into;
    }

    /** The type that has no value. */
    public abstract String never();

    /** A map with these keys only, none of which has to be there. */
    protected abstract String partialMap(String keys, String value);

    public final String write(Type type) {
        return type.accept(this);
    }

    /** Brings a declaration's type parameters into scope, and gives their list in angle brackets, if there are any. */
    public final String declareParameters(Declaration declaration) {
        List<String> parameters = declaration.parameters();
        if (parameters.isEmpty()) {
            return "";
        }
        Set<String> used = new HashSet<>();
        findVariables(declaration.type(), used);
        List<String> names = new ArrayList<>();
        for (String parameter : parameters) {
            // The underscore tells the type checker that it is meant to be unused.
            String name = used.contains(parameter) ? parameter : "_" + parameter;
            while (context.symbols().isTypeInUse(name) || names.contains(name)) {
                name += "_";
            }
            names.add(name);
            variables.put(parameter, name);
        }
        return "<" + String.join(", ", names) + ">";
    }

    private static void findVariables(Type type, Set<String> found) {
        if (type instanceof Type.Variable variable) {
            found.add(variable.name());
        }
        // A map's key is written as a string where it is a variable.
        for (Type child : type instanceof Type.MapOf map ? List.of(map.value()) : TypeTree.children(type)) {
            findVariables(child, found);
        }
    }

    /** Any one of the values. */
    public final String literals(List<Value> values) {
        List<String> written = Lists.map(values, value -> Enums.isFinite(value) ? writer.value(value) : "number");
        return written.isEmpty() ? never() : String.join(" | ", written);
    }

    /** A property's comment, name and colon. */
    protected final String label(Property property) {
        return JsDoc.of(ConstraintDocs.of(property))
                + modifier()
                + CodeWriter.member(property.name())
                + (property.optional() ? "?: " : ": ");
    }

    protected final String modifier() {
        return context.isOn(Option.READONLY) ? "readonly " : "";
    }

    @Override
    public final String scalar(Scalar type) {
        Decoded decoded = context.decoded(type);
        if (decoded != null) {
            return switch (decoded) {
                case BIGINT -> "bigint";
                case DECIMAL -> "string";
                case DATE -> Type.Instance.DATE;
            };
        }
        return switch (type.json()) {
            case STRING -> "string";
            case NUMBER -> "number";
            case BOOLEAN -> "boolean";
            case NULL -> "null";
            case ANY -> "unknown";
            case STRING_OR_NUMBER -> {
                String name = context.symbols().keyType();
                homes.shared().export(Section.PRELUDE, Doc.NONE, Keyword.TYPE, name, " = string | number;");
                yield into.useType(homes.shared(), name);
            }
        };
    }

    @Override
    public final String literal(Type.Literal type) {
        return literals(List.of(type.value()));
    }

    @Override
    public String inlineEnum(Type.InlineEnum type) {
        return literals(type.values());
    }

    @Override
    public String orNull(Type.OrNull type) {
        return write(type.type()) + " | null";
    }

    @Override
    public final String array(Type.ArrayOf type) {
        return "Array<" + write(type.element()) + ">";
    }

    @Override
    public final String tuple(Type.Tuple type) {
        return CodeWriter.array(Lists.map(type.elements(), this::write));
    }

    @Override
    public final String map(Type.MapOf type) {
        Type key = type.key().nonNull();
        List<Value> keys = MapKeys.of(key, context.model());
        if (keys == null) {
            boolean numeric = key instanceof Scalar scalar
                    && context.decoded(scalar) == null
                    && (scalar == Scalar.KEY || scalar.isNumber());
            return "{ [key: " + (numeric ? write(key) : "string") + "]: " + write(type.value()) + " }";
        }
        boolean byName = key instanceof Type.Named && Enums.areStringsOrNumbers(keys);
        return partialMap(byName ? write(key) : literals(MapKeys.spell(keys)), write(type.value()));
    }

    @Override
    public final String union(Type.Union type) {
        return String.join(" | ", new LinkedHashSet<>(Lists.map(type.members(), this::write)));
    }

    @Override
    public String named(Type.Named type) {
        String name = context.symbols().type(type.id(), format);
        return into.useType(homes.of(type.id().unit()), name) + arguments(type.arguments());
    }

    @Override
    public final String variable(Type.Variable type) {
        return variables.getOrDefault(type.name(), "unknown");
    }

    @Override
    public final String instance(Type.Instance type) {
        return into.useClass(type.contract());
    }

    @Override
    public String external(Type.External type) {
        return into.useExternal(type) + arguments(type.arguments());
    }

    protected final String arguments(List<Type> arguments) {
        return arguments.isEmpty() ? "" : "<" + String.join(", ", Lists.map(arguments, this::write)) + ">";
    }
}
