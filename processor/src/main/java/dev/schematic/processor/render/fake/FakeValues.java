package dev.schematic.processor.render.fake;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Lists;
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

/**
 * Writes the expression that makes a value of a type. Each method gives null where no valid value can be made.
 *
 * @param owner the declaration that is being written; null for an answer, which is written in another module
 */
record FakeValues(
        Context context, FakeFunctions functions, @Nullable DeclarationId owner, Samples samples) {
    /** Of the depth in random.ts, a step that leads back to the same type takes so much that there is only one. */
    private static final int CYCLE_COST = 4;

    /** @param height how many declarations deep its smallest value is */
    record Fake(String code, int height) {
        String maker() {
            return CodeWriter.arrow(code);
        }
    }

    @Nullable
    String codeOf(Type type) {
        Fake value = of(type, "", Checks.NONE);
        return value == null ? null : value.code();
    }

    /** The entry of an object. An answer may break its constraints, so there they are kept only as far as they can be. */
    @Nullable
    Fake entryOf(Property property) {
        boolean isSent = owner == null || context.model().isSent(owner);
        boolean isUnchecked =
                Lists.any(property.constraints(), each -> each.applies() && each.rule() == Rule.Plain.UNCHECKED);
        Samples own = property.doc().wire().samples();
        FakeValues values = new FakeValues(context, functions, owner, isSent && own.areUnknown() ? Samples.ANY : own);
        Fake entry = isUnchecked && !isSent ? null : values.entryOf(property, Checks.of(property));
        return entry == null && isSent ? values.entryOf(property, Checks.NONE) : entry;
    }

    private @Nullable Fake entryOf(Property property, Checks checks) {
        String fixed = owner == null ? null : PageNumbers.of(context.model().unit(owner.unit()), property, context);
        Fake value = fixed != null ? new Fake(fixed, 0) : of(property.type(), property.name(), checks);
        Fake entry = value == null ? null : new Fake(CodeWriter.entry(property.name(), value.code()), value.height());
        if (!property.optional() || checks.has(Rule.Plain.PRESENT) || (entry != null && entry.height() == 0)) {
            return entry;
        }
        Fake object = entry == null ? null : new Fake("{ " + entry.code() + " }", 1);
        return new Fake("..." + orSpare(property.type(), object, "{}").code(), 0);
    }

    @Nullable
    Fake of(Type declared, String name, Checks checks) {
        Type type = checks.open(declared, context.model()::declaration);
        List<Rule> rules = Lists.map(checks.onValue(), Constraint::rule);
        if (checks.has(Rule.Plain.NULL)) {
            return checks.has(Rule.Plain.NOT_NULL) ? null : new Fake("null", 0);
        } else if (type instanceof Type.OrNull nullable) {
            Fake value = of(nullable.type(), name, checks);
            return checks.has(Rule.Plain.NOT_NULL) ? value : orSpare(type, value, "null");
        } else if (type == Scalar.STRING && samples.values() != null && rules.isEmpty()) {
            return leaf(FakeScalars.pick(samples.values(), context.writer()));
        } else if (type instanceof Scalar scalar) {
            return leaf(functions.scalars.of(scalar, name, rules));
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
            List<@Nullable Fake> entries = new ArrayList<>();
            shape.properties().forEach(property -> entries.add(entryOf(property)));
            return joined("{ ", entries, " }");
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
    private @Nullable String oneOf(List<Value> values) {
        List<Value> present = Lists.filter(values, value -> value != Value.Null.INSTANCE);
        List<String> literals = Lists.map(present.isEmpty() ? values : present, CodeWriter::literal);
        String pick = context.writer().fit("random.pick([", literals, "])");
        return values.isEmpty() ? null : pick + (context.isOn(Option.ENUMS) ? " as never" : "");
    }

    private @Nullable Fake list(Type.ArrayOf array, String name, Checks checks, ItemCount count) {
        if (!count.isPossible()) {
            return null;
        }
        Fake item = of(array.element(), name, checks.inside(Constraint.Step.ITEM));
        String open = "random.list(" + count.usual() + ", " + count.least() + ", ";
        Fake list = item == null || (count.distinct() && count.least() > varietyOf(array.element()))
                ? null
                : new Fake(open + item.maker() + ")", item.height());
        return count.least() > 0 ? list : orSpare(array, list, "[]");
    }

    /** How many different values a fake of the type is sure to take, at least where nothing narrows it. */
    private int varietyOf(Type item) {
        List<Value> values = MapKeys.of(item.nonNull(), context.model());
        int unlisted = item.nonNull() instanceof Scalar ? TextSamples.MOST_SAMPLES : ItemCount.LIMIT;
        return values != null ? values.size() : unlisted;
    }

    private @Nullable Fake map(Type.MapOf map, String name, Checks checks, ItemCount count) {
        if (!count.isPossible()) {
            return null;
        }
        List<String> keys = keysOf(map, checks.inside(Constraint.Step.KEY), count.usual());
        Fake value = of(map.value(), name, checks.inside(Constraint.Step.VALUE));
        Fake entries = value == null || keys.isEmpty() || keys.size() < count.least()
                ? null
                : new Fake(context.writer().fit("random.entries([", keys, "], ") + value.maker() + ")", value.height());
        return count.least() > 0 ? entries : orSpare(map, entries, "{}");
    }

    /** The type does not say whether Java reads its keys as text or as numbers, and digits are both. */
    private List<String> keysOf(Type.MapOf map, Checks checks, int count) {
        List<Value> listed = MapKeys.of(map.key().nonNull(), context.model());
        List<Rule> rules = Lists.map(checks.onValue(), Constraint::rule);
        List<String> keys;
        if (listed != null) {
            keys = Lists.map(MapKeys.spell(listed), CodeWriter::literal);
        } else if (samples.keys() != null) {
            keys = CodeWriter.strings(samples.keys());
        } else if (rules.isEmpty()) {
            keys = IntStream.rangeClosed(1, count)
                    .mapToObj(key -> "'" + key + "'")
                    .toList();
        } else {
            keys = CodeWriter.strings(TextSamples.of(SampleWords.suiting(""), "", rules));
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
        int simplest =
                Lists.filter(members, member -> member.height() == height).size();
        String open = "random.member(" + (simplest == members.size() ? 0 : costOf(union)) + ", " + simplest + ", [";
        return new Fake(context.writer().fit(open, Lists.map(members, Fake::maker), "])"), height);
    }

    private @Nullable Fake named(Type.Named named, String name) {
        List<@Nullable Fake> arguments = new ArrayList<>();
        named.arguments().forEach(argument -> arguments.add(of(argument, name, Checks.NONE)));
        Integer height = functions.heightOf(named.id(), arguments);
        List<String> makers = new ArrayList<>();
        arguments.forEach(argument -> makers.add(argument == null ? "random.impossible" : argument.maker()));
        String function = (owner == null ? "fakes." : "") + functions.nameOf(named.id());
        return height == null ? null : new Fake(function + "(" + String.join(", ", makers) + ")", height);
    }

    /** The value where it can be made and does not lie too deep, and otherwise what its type allows in its place. */
    private Fake orSpare(Type type, @Nullable Fake value, String spare) {
        if (value == null || value.height() == 0) {
            return value == null ? new Fake(spare, 0) : value;
        }
        return new Fake(
                "random.nested(" + costOf(type) + ", " + value.maker() + ", " + CodeWriter.arrow(spare) + ")", 0);
    }

    private int costOf(Type type) {
        boolean leadsBack = owner != null
                && Lists.any(TypeTree.references(type), id -> functions.cycles.leadToEachOther(id, owner));
        return leadsBack ? CYCLE_COST : 1;
    }

    private @Nullable Fake joined(String open, List<@Nullable Fake> parts, String close) {
        List<Fake> made = parts.stream().filter(Objects::nonNull).toList();
        int height = made.stream().mapToInt(Fake::height).max().orElse(0);
        return made.size() < parts.size()
                ? null
                : new Fake(context.writer().fit(open, Lists.map(made, Fake::code), close), height);
    }

    private static @Nullable Fake leaf(@Nullable String code) {
        return code == null ? null : new Fake(code, 0);
    }
}
