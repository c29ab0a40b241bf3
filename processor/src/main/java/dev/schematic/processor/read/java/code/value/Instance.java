package dev.schematic.processor.read.java.code.value;

import dev.schematic.processor.read.java.code.program.CodePosition;
import dev.schematic.processor.read.java.element.Generics;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object, known by the place that made it. What it holds is in the {@link Heap}, since that differs from path to path. */
public final class Instance {
    private final long serial = ValueSet.nextSerial();
    private final String className;
    private final boolean exact;
    private final Site site;
    private final @Nullable Object function;
    private JavaType type;
    private @Nullable ObjectState outsideHeap;
    private boolean shared;
    private @Nullable Object note;

    /**
     * Where an object is made.
     *
     * @param place the instruction that makes it, or the field that it was found in
     * @param caller the last call that it came out of
     */
    public record Site(Object place, @Nullable CodePosition caller) {}

    /**
     * A new object.
     *
     * @param className as in a class file
     * @param type for a local class, its supertype
     * @param exact whether it is of this very class, and of no subclass
     * @param function what a lambda calls; otherwise null
     */
    public Instance(String className, JavaType type, boolean exact, Site site, @Nullable Object function) {
        this.className = className;
        this.type = type;
        this.exact = exact;
        this.site = site;
        this.function = function;
    }

    /** One that all requests share, such as a bean. No heap keeps what it holds, so each read of it asks its provenance. */
    public static Instance shared(String className, JavaType type, boolean exact, Provenance provenance) {
        Instance instance = new Instance(className, type, exact, new Site(provenance, null), null);
        instance.shared = true;
        instance.outsideHeap = ObjectState.from(provenance);
        return instance;
    }

    /** Another object like it. */
    Instance copyAt(Site other) {
        Instance copy = new Instance(className, type, exact, other, function);
        copy.note = note;
        return copy;
    }

    public String className() {
        return className;
    }

    public JavaType type() {
        return type;
    }

    /** Fills in the type arguments of a container or a wrapper that erasure has hidden, from a type that it is returned as. */
    public void takeArgumentsOf(JavaType declared) {
        if (!shared
                && type.isSubtypeOf(declared.name())
                && type.isSameTypeAs(type.javaClass().asRawType())) {
            type = Generics.seenAs(declared, type.javaClass()).withNullness(Nullness.UNSPECIFIED);
        }
    }

    public boolean isExact() {
        return exact;
    }

    public boolean isShared() {
        return shared;
    }

    public boolean isOf(String canonicalName) {
        return type.isSubtypeOf(canonicalName);
    }

    public @Nullable Object function() {
        return function;
    }

    /** Null where no readable code makes it. */
    public @Nullable CodePosition position() {
        return site.place() instanceof CodePosition position ? position : null;
    }

    /** What the interpreter has attached to it. */
    public @Nullable Object note() {
        return note;
    }

    public void setNote(Object note) {
        this.note = note;
    }

    long serial() {
        return serial;
    }

    Site site() {
        return site;
    }

    /** What it holds in a heap that has not changed it. */
    @Nullable
    ObjectState outsideHeap() {
        return outsideHeap;
    }

    void setOutsideHeap(ObjectState state) {
        outsideHeap = state;
    }

    /** Equal for objects that can stand for each other. */
    List<Object> kind() {
        return Arrays.asList(className, type, exact, function);
    }
}
