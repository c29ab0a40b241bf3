package dev.schematic.processor.read.java.wire;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.read.java.doc.Docs;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.TypeIds;
import dev.schematic.processor.read.java.jackson.TypeTag;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The classes that need declarations. Referring to one only queues it, so that chains and cycles of any length take no
 * stack.
 */
public final class Declarations {
    private final Wire wire;
    private final Map<JavaClass, Entry> entries = new LinkedHashMap<>();
    private final Deque<Request> pending = new ArrayDeque<>();

    private static final class Entry {
        final Map<Variant, DeclarationId> variants = new HashMap<>();
        final List<Declaration> declared = new ArrayList<>(1);
    }

    /** @param variant null for the main declaration */
    private record Request(
            JavaClass javaClass, DeclarationId id, @Nullable Variant variant) {}

    Declarations(Wire wire) {
        this.wire = wire;
    }

    public static String unitOf(JavaClass javaClass) {
        return "java:" + javaClass.name();
    }

    /** The schematic file of which the class is the generated record; otherwise null. */
    public @Nullable Unit fileOf(JavaClass javaClass) {
        Mappings.StandIn standIn = wire.mappings.standInFor(javaClass);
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

    /** What is written for any value of the type, whichever subclass it has. */
    Type refer(JavaType type, Site from) {
        include(type.javaClass(), from);
        return new Type.Named(DeclarationId.main(unitOf(type.javaClass())), wire.types.ofAll(type.arguments(), from));
    }

    /** What is written for a value of exactly this class, in one way. */
    Type refer(JavaType type, Variant variant, Site from) {
        JavaClass javaClass = type.javaClass();
        Mappings.StandIn standIn = wire.mappings.standInFor(javaClass);
        if (standIn != null) {
            return standIn.type();
        }
        TypeTag ownTag = TypeIds.ofClass(wire.jackson, javaClass).tagOf(javaClass);
        if (variant.label().isEmpty()
                && Objects.equals(variant.tag(), ownTag)
                && !wire.polymorphism.isUnion(javaClass)) {
            return refer(type, from);
        }
        Map<Variant, DeclarationId> variants = entryOf(javaClass, from).variants;
        DeclarationId id = variants.get(variant);
        if (id == null) {
            String part = variant.partName(ownTag);
            id = new DeclarationId(unitOf(javaClass), part);
            for (int number = 2; variants.containsValue(id); number++) {
                id = new DeclarationId(id.unit(), part + number);
            }
            variants.put(variant, id);
            pending.add(new Request(javaClass, id, variant));
        }
        return new Type.Named(id, wire.types.ofAll(type.arguments(), from));
    }

    /** Declares all that was asked for and all that it uses. Each class's main declaration comes after its variants. */
    public Map<JavaClass, List<Declaration>> complete() {
        while (!pending.isEmpty()) {
            Request request = pending.poll();
            wire.findings.enter(request.javaClass());
            List<Declaration> declared = requireNonNull(entries.get(request.javaClass())).declared;
            declared.add(Math.max(0, declared.size() - 1), declare(request));
        }
        Map<JavaClass, List<Declaration>> all = new LinkedHashMap<>();
        for (Map.Entry<JavaClass, Entry> entry : entries.entrySet()) {
            all.put(entry.getKey(), entry.getValue().declared);
        }
        CircularAliases.widen(all.values());
        return all;
    }

    private Entry entryOf(JavaClass javaClass, Site from) {
        Entry entry = entries.get(javaClass);
        if (entry == null) {
            entry = new Entry();
            entries.put(javaClass, entry);
            wire.findings.reach(javaClass, from);
            pending.add(new Request(javaClass, DeclarationId.main(unitOf(javaClass)), null));
        }
        return entry;
    }

    private Declaration declare(Request request) {
        JavaClass javaClass = request.javaClass();
        JavaType type = javaClass.asType();
        Site site = Site.of(javaClass);
        Doc doc = Docs.of(javaClass, wire.jackson.annotationsOf(javaClass).text("JsonClassDescription", "value", ""));
        Type body = request.variant() != null
                ? wire.beans.of(type, request.variant())
                : withoutIntrospection(type, Use.plain(site));
        if (body == null && javaClass.isEnum()) {
            return wire.enums.declare(javaClass, request.id(), doc);
        }
        body = body != null ? body : SpringModules.apply(javaClass, wire.polymorphism.declare(type));
        return new Declaration.OfType(request.id(), javaClass.parameterNames(), body, doc, site.origin());
    }

    /** A selected class that is mapped, or is a collection or the like, is an alias for what its uses are. */
    private @Nullable Type withoutIntrospection(JavaType type, Use use) {
        Type mapped = wire.mappings.find(type) == null ? null : wire.mapped.of(type, use);
        Type unnamed = mapped != null ? null : wire.types.unnamed(type, use);
        return unnamed == null ? mapped : wire.polymorphism.ofUnnamed(type, unnamed, use);
    }
}
