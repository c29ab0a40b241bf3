package dev.schematic.processor.link;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Reachable;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.SentTypes;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Whether two forms of one declaration differ at any depth. A form is a request under some validation, or the response. */
final class Differences {
    private final Map<DeclarationId, Declaration.OfType> declarations;
    private final Set<DeclarationId> sent;
    private final Map<Pair, Boolean> verdicts = new HashMap<>();

    /** @param other null for the response */
    private record Pair(DeclarationId id, Payload.Validation one, Payload.@Nullable Validation other) {}

    /**
     * @param declarations those that say what is read
     * @param sent those that an endpoint answers with, whose constraints hold only in requests
     */
    Differences(Map<DeclarationId, Declaration.OfType> declarations, Set<DeclarationId> sent) {
        this.sent = sent;
        this.declarations = declarations;
    }

    /** @param other null for the response */
    boolean between(DeclarationId id, Payload.Validation one, Payload.@Nullable Validation other) {
        Pair pair = new Pair(id, one, other);
        if (!verdicts.containsKey(pair)) {
            judge(pair);
        }
        return requireNonNull(verdicts.get(pair));
    }

    /** Types may be recursive, so each pair is taken as the same until it, or one that it holds, is seen to differ. */
    private void judge(Pair start) {
        Map<Pair, List<Pair>> holders = new HashMap<>();
        List<Pair> differing = new ArrayList<>();
        Deque<Pair> pending = new ArrayDeque<>(List.of(start));
        verdicts.put(start, false);
        while (!pending.isEmpty()) {
            Pair pair = pending.poll();
            Declaration.OfType declaration = requireNonNull(declarations.get(pair.id()));
            List<Pair> held = new ArrayList<>();
            Type other = pair.other() == null ? responseOf(declaration) : declaration.inRequests();
            if (!alike(declaration.inRequests(), pair.one(), other, pair.other(), held)) {
                differing.add(pair);
                continue;
            }
            for (Pair inner : held) {
                Boolean verdict = verdicts.putIfAbsent(inner, false);
                if (verdict == null) {
                    pending.add(inner);
                } else if (verdict) {
                    differing.add(pair);
                }
                holders.computeIfAbsent(inner, absent -> new ArrayList<>()).add(pair);
            }
        }
        Reachable.<Pair>from(differing, pair -> holders.getOrDefault(pair, List.of()))
                .forEach(pair -> verdicts.put(pair, true));
    }

    private Type responseOf(Declaration.OfType declaration) {
        return sent.contains(declaration.id()) ? SentTypes.unconstrained(declaration.type()) : declaration.type();
    }

    /** Whether the types are the same, provided that the pairs that it adds to {@code held} are. */
    private boolean alike(Type a, Payload.Validation one, Type b, Payload.@Nullable Validation other, List<Pair> held) {
        if (a.nonNull() instanceof Scalar) {
            return a.equals(b);
        } else if (a instanceof Type.Shape first && b instanceof Type.Shape second) {
            return alikeShapes(first, one, second, other, held);
        }
        List<Type> these = TypeTree.children(a);
        List<Type> those = TypeTree.children(b);
        if (these.size() != those.size() || !isSameKind(a, b)) {
            return false;
        }
        Declaration.OfType target = a instanceof Type.Named named ? declarations.get(named.id()) : null;
        if (target != null && !one.equals(other)) {
            held.add(new Pair(target.id(), one, other));
        }
        for (int i = 0; i < these.size(); i++) {
            Payload.Validation inOther = other == null ? null : ValidatedProperties.inArgument(target, i, other);
            if (!alike(these.get(i), ValidatedProperties.inArgument(target, i, one), those.get(i), inOther, held)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSameKind(Type a, Type b) {
        if (a instanceof Type.Named first) {
            return b instanceof Type.Named second && first.id().equals(second.id());
        } else if (a instanceof Type.External first) {
            return b instanceof Type.External second
                    && first.name().equals(second.name())
                    && first.module().equals(second.module());
        }
        return TypeTree.children(a).isEmpty() ? a.equals(b) : a.getClass() == b.getClass();
    }

    private boolean alikeShapes(
            Type.Shape a, Payload.Validation one, Type.Shape b, Payload.@Nullable Validation other, List<Pair> held) {
        if (a.properties().size() != b.properties().size()) {
            return false;
        }
        for (int i = 0; i < a.properties().size(); i++) {
            Property property = a.properties().get(i);
            Property beside = b.properties().get(i);
            Property twin = beside.name().equals(property.name()) ? beside : b.property(property.name());
            if (twin == null) {
                return false;
            }
            Property first = ValidatedProperties.property(property, one);
            Property second = other == null ? twin : ValidatedProperties.property(twin, other);
            Payload.Validation inSecond = other == null ? null : ValidatedProperties.inside(second, other);
            if (first.optional() != second.optional()
                    || !first.membership().equals(second.membership())
                    || !haveSameRules(first, second)
                    // A fake answer may hold any text there, but a fake request may not.
                    || (other == null && first.doc().wire().samples().areUnknown())
                    || !alike(first.type(), ValidatedProperties.inside(first, one), second.type(), inSecond, held)) {
                return false;
            }
        }
        if (a.rest() == null || b.rest() == null) {
            return Objects.equals(a.rest(), b.rest());
        }
        return alike(a.rest(), one, b.rest(), other, held);
    }

    private static boolean haveSameRules(Property one, Property other) {
        return one.constraints().equals(other.constraints()) || rulesOf(one).equals(rulesOf(other));
    }

    /** Those about presence show in the type. */
    private static Set<Constraint> rulesOf(Property property) {
        Set<Constraint> rules = new HashSet<>();
        for (Constraint constraint : property.constraints()) {
            if (constraint.applies() && !constraint.isAboutPresence()) {
                rules.add(constraint.withGroups(Set.of()));
            }
        }
        return rules;
    }
}
