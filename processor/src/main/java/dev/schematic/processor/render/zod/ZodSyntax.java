package dev.schematic.processor.render.zod;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.SentTypes;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.checks.Checks;
import dev.schematic.processor.render.checks.UnionMembers;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.types.Enums;
import dev.schematic.processor.render.types.MapKeys;
import dev.schematic.processor.render.types.Omission;
import dev.schematic.processor.render.types.TypeSyntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Spells the type of one declaration as a Zod schema. */
final class ZodSyntax implements Type.Visitor<String> {
    /**
     * A schema with more parts than this is referred to by its stated type. That bounds what tsc infers, and what it
     * writes into declaration files, however long a chain of references is.
     */
    private static final int HEAVIEST_INFERRED = 150;

    /** A schema's type without its methods, which would take tsc five times as long to compare. */
    private static final String BARE_TYPE = "core.$ZodType";

    private final Context context;
    private final ZodRenderer schemas;
    private final ZodModule module;
    private final ZodScalars scalars;
    private final TypeSyntax types;
    private final String unit;
    private final Set<String> usedVariables = new HashSet<>();
    private Checks checks = Checks.NONE;
    private boolean sent;
    private boolean deferred;
    private int weight;

    ZodSyntax(Context context, ZodRenderer schemas, ZodScalars scalars, TypeSyntax types, String unit) {
        this.context = context;
        this.schemas = schemas;
        this.module = scalars.module;
        this.scalars = scalars;
        this.types = types;
        this.unit = unit;
    }

    /** What follows the {@code =}: the schema, or for a generic type a function from its arguments' schemas to it. */
    String declare(Declaration declaration) {
        if (declaration instanceof Declaration.OfEnum listed) {
            String schema = enumOf(schemas.enums().useObject(listed, module.source()), listed.values());
            return ZodHelpers.pure(schema + satisfies(new Type.Named(listed.id()))) + ";";
        }

        sent = context.model().isSent(declaration.id());
        importEnums(declaration.type());
        String typeParameters = types.declareParameters(declaration);
        String schema = write(declaration.type(), Checks.NONE);
        List<Type> variables = Lists.map(declaration.parameters(), Type.Variable::new);
        List<String> parameters = Lists.map(declaration.parameters(), this::parameter);
        if (parameters.isEmpty() && !context.combined() && declaration.type().equals(new Type.Shape(List.of()))) {
            // There is nothing for tsc to check, and no argument for a bundler to keep.
            return ZodHelpers.PURE + schema + ";";
        }
        String checked = schema + satisfies(new Type.Named(declaration.id(), variables));
        return parameters.isEmpty()
                ? madeByFunction(context.model().nameOf(declaration.id()), "", checked)
                : typeParameters + "(" + String.join(", ", parameters) + ") => " + checked + ";";
    }

    private String parameter(String variable) {
        String name = module.helpers().local("z" + variable);
        return (usedVariables.contains(variable) ? name : "_" + name) + ": "
                + stated("ZodType", new Type.Variable(variable));
    }

    /** It needs no check by tsc, since it differs from a base that is checked only as its type does. */
    String declare(DeclarationId id, Omission omission) {
        sent = context.model().isSent(id);
        DeclarationId baseId = omission.base().id();
        String base = schemas.use(baseId, module.source());
        weight = requireNonNull(schemas.weightIfReady(baseId, module.source()));
        StringJoiner rest = new StringJoiner(", ", base + ".omit({ ", " })").setEmptyValue(base);
        omission.dropped().forEach(property -> rest.add(CodeWriter.entry(property.name(), "true")));
        if (omission.added().isEmpty()) {
            return (omission.omitted().isEmpty() ? base : ZodHelpers.PURE + rest) + ";";
        }
        importEnums(new Type.Shape(omission.added()));
        String extended = context.writer().list(rest + ".extend({", Lists.map(omission.added(), this::entryOf), "})");
        return madeByFunction(context.model().nameOf(id), "", extended);
    }

    /** The schema of an endpoint's answer. */
    String answer(Type type) {
        sent = true;
        return write(SentTypes.unconstrained(type), Checks.NONE);
    }

    /** What follows the {@code =} for an object of schemas. Their types are left out, which spares tsc. */
    String declareTable(List<String> entries) {
        String type = ": { [endpoint: string]: " + module.z("ZodType") + " }";
        return madeByFunction("ResponseSchemas", type, context.writer().object(entries));
    }

    /**
     * One call, which a bundler can drop. The function is a declaration for tsc's sake: from anywhere else, it follows
     * each use of a constant back through all earlier statements, so that its time grows with the square of the file.
     */
    private String madeByFunction(String subject, String resultType, String result) {
        String call = context.symbols().claim("make" + subject, "") + "()";
        return ZodHelpers.PURE + call + ";\n"
                + context.writer().function("function " + call + resultType, "return " + result);
    }

    /** How many schemas make up the one that was declared. */
    int weight() {
        return weight;
    }

    /** An enum that was first imported as a type could not be used as a value. */
    private void importEnums(Type type) {
        for (Type part : context.isOn(Option.ENUMS) ? TypeTree.flatten(type) : List.<Type>of()) {
            if (part instanceof Type.InlineEnum inline) {
                schemas.enums().useObject(inline, unit, module.source());
            }
        }
    }

    private String satisfies(Type type) {
        return " satisfies " + module.z(BARE_TYPE + "<" + types.write(type) + ">");
    }

    private String stated(String kind, Type type) {
        String written = types.write(type);
        return module.z(kind + "<" + written + ", " + written + ">");
    }

    private String write(Type declared, Checks applying) {
        weight++;
        Constraint notNull = applying.find(Rule.Plain.NOT_NULL);
        Constraint mustBeNull = applying.find(Rule.Plain.NULL);
        Type type = applying.open(declared, context.model()::declaration);
        if (mustBeNull != null) {
            boolean possible = notNull == null && type.includesNull();
            return module.z((possible ? "null(" : "never(") + ZodScalars.message(mustBeNull) + ")");
        }
        Checks outer = checks;
        checks = applying;
        String schema = (notNull == null ? type : type.nonNull()).accept(this);
        checks = outer;
        if (notNull == null || !UnionMembers.literalsOf(type.nonNull()).isEmpty()) {
            return schema;
        }
        return notNull.message().isEmpty() && !mayHideNull(type.nonNull())
                ? schema
                : module.call("required", schema, ZodScalars.statedMessage(notNull));
    }

    private boolean mayHideNull(Type type) {
        if (type instanceof Type.Named named) {
            Declaration declaration = context.model().declaration(named.id());
            return declaration instanceof Declaration.OfEnum listed
                    ? !Enums.areStringsOrNumbers(listed.values())
                    : declaration.isAlias();
        }
        return type == Scalar.UNKNOWN
                || type == Scalar.NULL
                || type instanceof Type.Variable
                || type instanceof Type.Union
                || type instanceof Type.External;
    }

    @Override
    public String scalar(Scalar type) {
        return scalars.schemaOf(type).concat(scalars.callsFor(type, checks));
    }

    @Override
    public String literal(Type.Literal type) {
        return oneOf(List.of(type.value()));
    }

    @Override
    public String inlineEnum(Type.InlineEnum type) {
        return enumOf(schemas.enums().useObject(type, unit, module.source()), type.values());
    }

    private String enumOf(@Nullable String object, List<Value> values) {
        return object != null ? module.z("enum(" + object + ")") : oneOf(values);
    }

    private String oneOf(List<Value> values) {
        String list = CodeWriter.array(context.writer().values(values));
        if (Lists.all(values, Value.Text.class::isInstance) && !values.contains(new Value.Text("__proto__"))) {
            return module.z(values.isEmpty() ? "never()" : "enum(" + list + ")");
        }
        return module.z("literal(" + (values.size() == 1 ? CodeWriter.literal(values.get(0)) : list) + ")");
    }

    @Override
    public String orNull(Type.OrNull type) {
        return type.type().accept(this) + ".nullable()";
    }

    @Override
    public String array(Type.ArrayOf type) {
        String items = write(type.element(), checks.inside(Constraint.Step.ITEM));
        return module.z("array(" + items + ")") + scalars.callsFor(type, checks);
    }

    @Override
    public String tuple(Type.Tuple type) {
        List<String> elements = new ArrayList<>();
        for (Type element : type.elements()) {
            elements.add(write(element, Checks.of(type, elements.size())));
        }
        return context.writer().list(module.z("tuple(["), elements, "])");
    }

    @Override
    public String map(Type.MapOf type) {
        Type key = type.key().nonNull();
        List<Value> keys = MapKeys.of(key, context.model());
        String values = write(type.value(), checks.inside(Constraint.Step.VALUE));
        String map;
        if (keys == null) {
            String text = key.isNumber()
                    ? scalars.numericKey()
                    : module.z("string()") + scalars.callsFor(Scalar.STRING, checks.inside(Constraint.Step.KEY));
            map = "record(" + text + ", " + values + ")";
        } else if (keys.isEmpty()) {
            map = "record(" + module.z("string(), ") + module.z("never())");
        } else {
            List<Value> spelt = MapKeys.spell(keys);
            boolean byName = key instanceof Type.Named named && isReady(named) && spelt.equals(keys);
            map = "partialRecord(" + (byName ? write(key, Checks.NONE) : oneOf(spelt)) + ", " + values + ")";
        }
        return module.z(map) + scalars.callsFor(type, checks);
    }

    @Override
    public String shape(Type.Shape type) {
        List<String> entries = Lists.map(type.properties(), this::entryOf);
        String maker = sent && type.rest() == null ? module.function("answered") : module.z("object");
        String object = entries.isEmpty() ? maker + "({})" : context.writer().list(maker + "({", entries, "})");
        return type.rest() == null ? object : object + ".catchall(" + write(type.rest(), Checks.NONE) + ")";
    }

    private String entryOf(Property property) {
        Checks applying = Checks.of(property);
        String schema = write(property.type(), applying);
        if (property.optional() && !applying.has(Rule.Plain.PRESENT)) {
            schema = module.call(Identifiers.INHERITED.contains(property.name()) ? "optionalOwn" : "optional", schema);
        }
        return CodeWriter.entry(property.name(), schema);
    }

    @Override
    public String union(Type.Union type) {
        UnionMembers members = new UnionMembers(type, context.model()::declaration);
        String discriminator = members.discriminator();
        if (discriminator == null) {
            return plainUnion(type, members);
        }
        // Zod's types want to see the members' objects, so it is the whole union that waits for them.
        if (Lists.any(type.members(), member -> member instanceof Type.Named named && !isReady(named))) {
            return defer(type);
        }
        String open = module.z("discriminatedUnion(" + CodeWriter.string(discriminator) + ", [");
        return context.writer().list(open, writeAll(type.members()), "])");
    }

    private String plainUnion(Type.Union type, UnionMembers members) {
        Set<String> written = new LinkedHashSet<>();
        int composites = 0;
        for (int i = 0; i < type.members().size(); i++) {
            Type member = type.members().get(i);
            String schema = write(member, Checks.NONE);
            List<String> keys = CodeWriter.strings(members.keysOfLarger(i));
            written.add(keys.isEmpty() ? schema : module.call("without", CodeWriter.array(keys), schema));
            composites += member instanceof Scalar || MapKeys.of(member, context.model()) != null ? 0 : 1;
        }
        String union = context.writer().list(module.z("union(["), written, "])");
        return composites > 1 ? module.call("unstripped", union) : union;
    }

    @Override
    public String named(Type.Named type) {
        if (!isReady(type)) {
            return defer(type);
        }
        String name = schemas.use(type.id(), module.source());
        weight += requireNonNullElse(schemas.weightIfReady(type.id(), module.source()), 0);
        return type.arguments().isEmpty() ? name : name + "(" + String.join(", ", writeAll(type.arguments())) + ")";
    }

    private boolean isReady(Type.Named type) {
        Integer parts = schemas.weightIfReady(type.id(), module.source());
        return deferred || (parts != null && parts <= HEAVIEST_INFERRED);
    }

    private String defer(Type type) {
        int before = weight;
        deferred = true;
        String schema = type.accept(this);
        deferred = false;
        weight = before;
        if (type instanceof Type.Named named && named.arguments().isEmpty()) {
            return module.function("lazy") + "<" + types.write(type) + ">((): unknown => " + schema + ")";
        }
        return module.z("lazy((): " + stated(BARE_TYPE, type) + " => " + schema + ")");
    }

    @Override
    public String variable(Type.Variable type) {
        usedVariables.add(type.name());
        return module.helpers().local("z" + type.name());
    }

    @Override
    public String instance(Type.Instance type) {
        String contract = module.source().useClass(type.contract());
        String withoutArguments = contract.split("<", -1)[0];
        return contract.equals(withoutArguments)
                ? module.z("instanceof(" + contract + ")")
                : module.z("custom<" + contract + ">((value) => value instanceof " + withoutArguments + ")");
    }

    @Override
    public String external(Type.External type) {
        return module.z("custom<" + types.write(type) + ">()");
    }

    private List<String> writeAll(List<Type> parts) {
        return Lists.map(parts, part -> write(part, Checks.NONE));
    }
}
