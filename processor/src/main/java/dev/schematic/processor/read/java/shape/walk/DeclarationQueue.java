package dev.schematic.processor.read.java.shape.walk;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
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
    private final Map<JavaClass, Entry> entries = new LinkedHashMap<>();
    private final Deque<Wanted> pending = new ArrayDeque<>();

    private final Map<DeclarationId, Wanted> byId = new HashMap<>();
    private final Set<DeclarationId> read = new HashSet<>();
    private final Deque<DeclarationId> pendingReads = new ArrayDeque<>();
    private final Set<DeclarationId> oneWay = new HashSet<>();
    private final Set<JavaClass> onlyRead = new HashSet<>();
    private @Nullable Wanted beingWritten;
    private boolean readsBegun;

    private record Entry(Map<Variant, DeclarationId> variants, List<Declaration> declared) {}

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
        entryOf(javaClass, from);
    }

    /** Makes sure that the class is declared in this way too. */
    public DeclarationId include(JavaClass javaClass, Variant variant, @Nullable TypeTag ownTag, Site from) {
        Map<Variant, DeclarationId> variants = entryOf(javaClass, from).variants;
        DeclarationId id = variants.get(variant);
        if (id == null) {
            String part = variant.partName(ownTag);
            id = new DeclarationId(unitOf(javaClass), part);
            for (int number = 2; variants.containsValue(id); number++) {
                id = new DeclarationId(id.unit(), part + number);
            }
            variants.put(variant, id);
            want(new Wanted(javaClass, id, variant));
        }
        return id;
    }

    /** Whether the class has a declaration, once all are {@linkplain #complete complete}. */
    public boolean isDeclared(JavaClass javaClass) {
        return entries.containsKey(javaClass);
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
        Map<JavaClass, List<Declaration>> all = new LinkedHashMap<>();
        entries.forEach((javaClass, entry) -> all.put(javaClass, entry.declared));
        DeclarationGraph.withUsers(oneWay, all.values()).forEach(this::includeRead);
        readsBegun = true;
        while (!pendingReads.isEmpty()) {
            Wanted wanted = requireNonNull(byId.get(pendingReads.poll()));
            findings.enter(wanted.javaClass());
            Type type = reader.apply(wanted) instanceof Declaration.OfType typed ? typed.type() : null;
            write(writer);
            List<Declaration> declared = declaredFor(wanted);
            declared.replaceAll(each ->
                    each instanceof Declaration.OfType typed && wanted.id().equals(each.id())
                            ? (oneWay.contains(typed.id()) ? typed.asOneWay() : typed).withRead(type)
                            : each);
        }
        entries.forEach((javaClass, entry) -> all.putIfAbsent(javaClass, entry.declared));
        DeclarationGraph.widenCircularAliases(all.values());
        return all;
    }

    private void write(Function<Wanted, Declaration> writer) {
        while (!pending.isEmpty()) {
            Wanted wanted = pending.poll();
            findings.enter(wanted.javaClass());
            beingWritten = wanted;
            List<Declaration> declared = declaredFor(wanted);
            declared.add(Math.max(0, declared.size() - 1), writer.apply(wanted));
        }
        beingWritten = null;
    }

    private List<Declaration> declaredFor(Wanted wanted) {
        return requireNonNull(entries.get(wanted.javaClass())).declared;
    }

    private void want(Wanted wanted) {
        pending.add(wanted);
        byId.put(wanted.id(), wanted);
    }

    private Entry entryOf(JavaClass javaClass, Site from) {
        Entry entry = entries.get(javaClass);
        if (entry == null) {
            entry = new Entry(new HashMap<>(), new ArrayList<>(1));
            entries.put(javaClass, entry);
            findings.reach(javaClass, from);
            want(new Wanted(javaClass, DeclarationId.main(unitOf(javaClass)), null));
            if (readsBegun) {
                onlyRead.add(javaClass);
            }
        }
        return entry;
    }
}
