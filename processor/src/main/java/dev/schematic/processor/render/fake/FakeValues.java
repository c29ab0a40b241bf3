package dev.schematic.processor.render.fake;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.model.WireDetails.Samples;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.checks.Checks;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.types.MapKeys;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the expression that makes a value of a type. Each method gives null where no valid value can be made. */
final class FakeValues {
    /** Of the depth in random.ts, a step that leads back to the same type takes so much that there is only one. */
    private static final int CYCLE_COST = 4;

    private static final int MOST_ITEMS = 10_000;

    private final Context context;
    private final CodeWriter writer;
    private final FakeFunctions functions;
    private final @Nullable DeclarationId owner;
    private final String namespace;
    private final Samples samples;

    /** @param height how many declarations deep its smallest value is */
    record Fake(String code, int height) {}

    /**
     * @param owner the declaration that is being written, if any
     * @param namespace what comes before the name of a fake's function
     */
    FakeValues(Context context, FakeFunctions functions, @Nullable DeclarationId owner, String namespace) {
        this(context, functions, owner, namespace, Samples.ANY);
    }

    private FakeValues(
            Context context,
            FakeFunctions functions,
            @Nullable DeclarationId owner,
            String namespace,
            Samples samples) {
        this.samples = samples;
        this.context = context;
        writer = context.writer();
        this.functions = functions;
        this.owner = owner;
        this.namespace = namespace;
    }

    /** The entry of an object. An answer may break its constraints, so there they are kept only as far as they can be. */
    @Nullable
    Fake entryOf(Property property) {
        boolean isSent = owner == null || context.model().isSent(owner);
        boolean isUnchecked =
                property.constraints().stream().anyMatch(each -> each.applies() && each.rule() == Rule.Plain.UNCHECKED);
        Samples own = property.doc().wire().samples();
        FakeValues values =
                new FakeValues(context, functions, owner, namespace, isSent && own.areUnknown() ? Samples.ANY : own);
        Fake entry = isUnchecked && !isSent ? null : values.entryOf(property, Checks.of(property));
        return entry == null && isSent ? values.entryOf(property, Checks.NONE) : entry;
    }

    private @Nullable Fake entryOf(Property property, Checks checks) {
        String key = CodeWriter.key(property.name());
        String fixed = owner == null ? null : PageNumbers.of(context.model().unit(owner.unit()), property, context);
        Fake value = fixed != null ? new Fake(fixed, 0) : of(property.type(), property.name(), checks);
        Fake entry = value == null ? null : new Fake(key + ": " + value.code(), value.height());
        if (!property.optional() || checks.has(Rule.Plain.PRESENT) || (entry != null && entry.height() == 0)) {
            return entry;
        }
        return new Fake(
                "..."
                        + orSpare(property.type(), entry == null ? null : new Fake("{ " + entry.code() + " }", 1), "{}")
                                .code(),
                0);
    }

    @Nullable
    Fake of(Type declared, String name, Checks checks) {
        Type type = checks.open(declared, context.model()::declaration);
        List<Rule> rules = checks.onValue().stream().map(Constraint::rule).toList();
        if (checks.has(Rule.Plain.NULL)) {
            return checks.has(Rule.Plain.NOT_NULL) ? null : new Fake("null", 0);
        } else if (type instanceof Type.OrNull nullable) {
            Fake value = of(nullable.type(), name, checks);
            return checks.has(Rule.Plain.NOT_NULL) ? value : orSpare(type, value, "null");
        } else if (type == Scalar.STRING && samples.values() != null && rules.isEmpty()) {
            return leaf(FakeScalars.pick(samples.values(), writer));
        } else if (type instanceof Scalar scalar) {
            return leaf(functions.scalars().of(scalar, name, rules));
        } else if (type instanceof Type.Literal literal) {
            return leaf(CodeWriter.literal(literal.value()) + " as const");
        } else if (type instanceof Type.InlineEnum inline) {
            return leaf(oneOf(inline.values()));
        } else if (type instanceof Type.ArrayOf array) {
            return list(array, name, checks, ItemCount.of(rules));
        } else if (type instanceof Type.MapOf map) {
            return map(map, name, checks, ItemCount.of(rules));
        } else if (type instanceof Type.Tuple tuple) {
            return joined("random.tuple(", elementsOf(tuple, name), ")");
        } else if (type instanceof Type.Shape shape) {
            return joined(
                    "{ ",
                    shape.properties().stream()
                            .<@Nullable Fake>map(this::entryOf)
                            .toList(),
                    " }");
        } else if (type instanceof Type.Union union) {
            return union(union, name);
        } else if (type instanceof Type.Named named) {
            return named(named, name);
        } else if (type instanceof Type.Variable variable) {
            return new Fake("make" + variable.name() + "()", FakeFunctions.VARIABLE_HEIGHT);
        }
        return type instanceof Type.Instance instance && instance.contract().equals(Type.Instance.DATE)
                ? leaf("random.moment(" + FakeScalars.yearFor(true) + ")")
                : null;
    }

    /** Under the option {@code enums} the type is a TypeScript enum, which takes no literal. */
    @Nullable
    String oneOf(List<Value> values) {
        List<Value> present =
                values.stream().filter(value -> value != Value.Null.INSTANCE).toList();
        return values.isEmpty()
                ? null
                : writer.fit("random.pick([", writer.values(present.isEmpty() ? values : present), ",", "])")
                        + (context.isOn(Option.ENUMS) ? " as never" : "");
    }

    private @Nullable Fake list(Type.ArrayOf array, String name, Checks checks, @Nullable ItemCount count) {
        if (count == null || count.least() > MOST_ITEMS) {
            return null;
        }
        Fake item = of(array.element(), name, checks.inside(Constraint.Step.ITEM));
        Fake list = item == null || (count.distinct() && count.least() > varietyOf(array.element()))
                ? null
                : new Fake(
                        "random.list(" + count.usual() + ", " + count.least() + ", " + maker(item) + ")",
                        item.height());
        return count.least() > 0 ? list : orSpare(array, list, "[]");
    }

    /** How many different values a fake of the type is sure to take, at least where nothing narrows it. */
    private int varietyOf(Type item) {
        List<Value> values = MapKeys.of(item.nonNull(), context.model());
        return values != null
                ? values.size()
                : item.nonNull() instanceof Scalar ? TextSamples.MOST_SAMPLES : MOST_ITEMS;
    }

    private @Nullable Fake map(Type.MapOf map, String name, Checks checks, @Nullable ItemCount count) {
        if (count == null || count.least() > MOST_ITEMS) {
            return null;
        }
        List<String> keys = keysOf(map, checks.inside(Constraint.Step.KEY), count.usual());
        Fake value = of(map.value(), name, checks.inside(Constraint.Step.VALUE));
        Fake entries = value == null || keys.isEmpty() || keys.size() < count.least()
                ? null
                : new Fake(writer.fit("random.entries([", keys, ",", "], ") + maker(value) + ")", value.height());
        return count.least() > 0 ? entries : orSpare(map, entries, "{}");
    }

    /** The type does not say whether Java reads its keys as text or as numbers, and digits are both. */
    private List<String> keysOf(Type.MapOf map, Checks checks, int count) {
        List<Value> listed = MapKeys.of(map.key().nonNull(), context.model());
        List<Rule> rules = checks.onValue().stream().map(Constraint::rule).toList();
        List<String> keys;
        if (listed != null) {
            keys = writer.values(MapKeys.spell(listed));
        } else if (samples.keys() != null) {
            keys = samples.keys().stream().map(CodeWriter::string).toList();
        } else if (rules.isEmpty()) {
            keys = IntStream.rangeClosed(1, count)
                    .mapToObj(key -> "'" + key + "'")
                    .toList();
        } else {
            keys = TextSamples.of(SampleWords.suiting(""), "", rules).stream()
                    .map(CodeWriter::string)
                    .toList();
        }
        return keys.stream().distinct().limit(count).toList();
    }

    private List<@Nullable Fake> elementsOf(Type.Tuple tuple, String name) {
        List<@Nullable Fake> elements = new ArrayList<>();
        for (int i = 0; i < tuple.elements().size(); i++) {
            String slot = tuple.slots().isEmpty() ? name : tuple.slots().get(i).name();
            elements.add(of(tuple.elements().get(i), slot, Checks.of(tuple, i)));
        }
        return elements;
    }

    private @Nullable Fake union(Type.Union union, String name) {
        List<Fake> members = union.members().stream()
                .<@Nullable Fake>map(member -> of(member, name, Checks.NONE))
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingInt(Fake::height))
                .toList();
        if (members.size() <= 1) {
            return members.isEmpty() ? null : members.get(0);
        }
        int height = members.get(0).height();
        long simplest =
                members.stream().filter(member -> member.height() == height).count();
        String open = "random.member(" + (simplest == members.size() ? 0 : costOf(union)) + ", " + simplest + ", [";
        return new Fake(writer.fit(open, members.stream().map(FakeValues::maker).toList(), ",", "])"), height);
    }

    private @Nullable Fake named(Type.Named named, String name) {
        List<@Nullable Fake> arguments = new ArrayList<>();
        named.arguments().forEach(argument -> arguments.add(of(argument, name, Checks.NONE)));
        Integer height = functions.heightOf(named.id(), arguments);
        List<String> makers = new ArrayList<>();
        arguments.forEach(argument -> makers.add(argument == null ? "random.impossible" : maker(argument)));
        return height == null
                ? null
                : new Fake(namespace + functions.nameOf(named.id()) + "(" + String.join(", ", makers) + ")", height);
    }

    /** The value where it can be made and does not lie too deep, and otherwise what its type allows in its place. */
    private Fake orSpare(Type type, @Nullable Fake value, String spare) {
        if (value == null || value.height() == 0) {
            return value == null ? new Fake(spare, 0) : value;
        }
        return new Fake(
                "random.nested(" + costOf(type) + ", " + maker(value) + ", " + maker(new Fake(spare, 0)) + ")", 0);
    }

    private int costOf(Type type) {
        return owner != null && TypeTree.references(type).stream().anyMatch(id -> functions.isInCycle(id, owner))
                ? CYCLE_COST
                : 1;
    }

    private @Nullable Fake joined(String open, List<@Nullable Fake> parts, String close) {
        List<Fake> made = parts.stream().filter(Objects::nonNull).toList();
        return made.size() < parts.size()
                ? null
                : new Fake(
                        writer.fit(open, made.stream().map(Fake::code).toList(), ",", close),
                        made.stream().mapToInt(Fake::height).max().orElse(0));
    }

    private static @Nullable Fake leaf(@Nullable String code) {
        return code == null ? null : new Fake(code, 0);
    }

    static String maker(Fake value) {
        return "() => " + (value.code().startsWith("{") ? "(" + value.code() + ")" : value.code());
    }
}
