package dev.schematic.processor.read.java.shape.walk;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.TypeTag;
import dev.schematic.processor.read.java.settings.Mappings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The classes that need declarations. Referring to one only queues it, so that chains and cycles of any length take no
 * stack.
 */
public final class DeclarationQueue {
    private final Mappings mappings;
    private final Findings findings;
    private final Map<JavaClass, List<Declaration>> declared = new LinkedHashMap<>();
    private final Map<JavaClass, Map<Variant, DeclarationId>> variants = new HashMap<>();
    private final Deque<Wanted> pending = new ArrayDeque<>();

    private final Map<DeclarationId, Wanted> byId = new HashMap<>();
    private final Set<DeclarationId> read = new HashSet<>();
    private final Deque<DeclarationId> pendingReads = new ArrayDeque<>();
    private final Set<DeclarationId> oneWay = new HashSet<>();
    private final Set<JavaClass> onlyRead = new HashSet<>();
    private @Nullable Wanted beingWritten;
    private boolean readsBegun;

    /** A declaration to read. Its variant is null for the main one. */
    public record Wanted(
            JavaClass javaClass, DeclarationId id, @Nullable Variant variant) {}

    public DeclarationQueue(Mappings mappings, Findings findings) {

        this.mappings = mappings;
        this.findings = findings;
    }

    public static String unitOf(JavaClass javaClass) {
        return "java:" + javaClass.name();
    }

    /** The schematic file of which the class is the generated record; otherwise null. */
    public @Nullable Unit fileOf(JavaClass javaClass) {
        Mappings.StandIn standIn = mappings.standInFor(javaClass);
        return standIn == null ? null : standIn.whole();
    }

    /** The unit to which a reference to the class leads. */
    public String targetOf(JavaClass javaClass) {
        Unit file = fileOf(javaClass);
        return file == null ? unitOf(javaClass) : file.id();
    }

    /** Makes sure that the class is declared. */
    public void include(JavaClass javaClass, Site from) {
        if (!isDeclared(javaClass)) {
            declared.put(javaClass, new ArrayList<>(1));
            findings.reach(javaClass, from);
            want(new Wanted(javaClass, DeclarationId.main(unitOf(javaClass)), null));
            if (readsBegun) {
                onlyRead.add(javaClass);
            }
        }
    }

    /** Makes sure that the class is declared in this way too. */
    public DeclarationId include(JavaClass javaClass, Variant variant, @Nullable TypeTag ownTag, Site from) {
        include(javaClass, from);
        return variants.computeIfAbsent(javaClass, absent -> new HashMap<>()).computeIfAbsent(variant, absent -> {
            String unit = unitOf(javaClass);
            String part = Identifiers.firstFree(
                    variant.partName(ownTag), "", name -> !byId.containsKey(new DeclarationId(unit, name)));
            DeclarationId id = new DeclarationId(unit, part);
            want(new Wanted(javaClass, id, variant));
            return id;
        });
    }

    /** Whether the class has a declaration, once all are {@linkplain #complete complete}. */
    public boolean isDeclared(JavaClass javaClass) {
        return declared.containsKey(javaClass);
    }

    /** Notes that what is being declared has a property that goes in one direction only. */
    public void noteOneWay() {
        if (beingWritten != null) {
            oneWay.add(beingWritten.id());
        }
    }

    /** Makes sure that a declaration says what is read too. That is worked out only where it is needed. */
    void includeRead(DeclarationId id) {
        if (read.add(id)) {
            pendingReads.add(id);
        }
    }

    /** Whether nothing but the members of requests leads to the class. */
    public boolean isOnlyRead(JavaClass javaClass) {
        return onlyRead.contains(javaClass);
    }

    /** Declares all that was asked for and all that it uses. Each class's main declaration comes after its variants. */
    public Map<JavaClass, List<Declaration>> complete(
            Function<Wanted, Declaration> writer, Function<Wanted, Declaration> reader) {
        write(writer);
        DeclarationGraph.withUsers(oneWay, declared.values()).forEach(this::includeRead);
        readsBegun = true;
        while (!pendingReads.isEmpty()) {
            Wanted wanted = requireNonNull(byId.get(pendingReads.poll()));
            findings.enter(wanted.javaClass());
            Type type = reader.apply(wanted) instanceof Declaration.OfType typed ? typed.type() : null;
            write(writer);
            List<Declaration> ofClass = requireNonNull(declared.get(wanted.javaClass()));
            ofClass.replaceAll(each ->
                    each instanceof Declaration.OfType typed && wanted.id().equals(each.id())
                            ? (oneWay.contains(typed.id()) ? typed.asOneWay() : typed).withRead(type)
                            : each);
        }
        DeclarationGraph.widenCircularAliases(declared.values());
        return new LinkedHashMap<>(declared);
    }

    private void write(Function<Wanted, Declaration> writer) {
        while (!pending.isEmpty()) {
            Wanted wanted = pending.poll();
            findings.enter(wanted.javaClass());
            beingWritten = wanted;
            List<Declaration> ofClass = requireNonNull(declared.get(wanted.javaClass()));
            ofClass.add(Math.max(0, ofClass.size() - 1), writer.apply(wanted));
        }
        beingWritten = null;
    }

    private void want(Wanted wanted) {
        pending.add(wanted);
        byId.put(wanted.id(), wanted);
    }
}
