package dev.schematic.processor.read.java.code.run;

import dev.schematic.processor.read.java.code.program.CodePosition;
import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.value.Heap;
import dev.schematic.processor.read.java.code.value.HeapAccess;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.ObjectState;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.Snapshot;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.code.value.Widening;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** One client's run through the code: the path that it is on, and what a client or a model can do there. */
public final class Execution {
    private final Program program;
    private final CodeEnvironment environment;
    private final UnknownValues unknowns = new UnknownValues(this);
    private final HeapAccess access = new HeapAccess(this::heap, new Outside());
    private final StaticFields statics = new StaticFields(this);
    private final CallDispatcher calls;
    private Heap heap = new Heap();
    private @Nullable CodePosition position;
    private @Nullable Consequence consequence;
    private int openBranches;
    private int apartDepth;

    public Execution(Program program, CodeEnvironment environment, LibraryModels models) {
        this.program = program;
        this.environment = environment;
        calls = new CallDispatcher(this, models);
    }

    public Program program() {
        return program;
    }

    public CodeEnvironment environment() {
        return environment;
    }

    public UnknownValues unknowns() {
        return unknowns;
    }

    public HeapAccess access() {
        return access;
    }

    public Heap heap() {
        return heap;
    }

    /** Goes on from another heap. */
    public void resume(Heap other) {
        heap = other;
    }

    CallDispatcher calls() {
        return calls;
    }

    StaticFields statics() {
        return statics;
    }

    /** The instruction that it is at; null outside the code. */
    public @Nullable CodePosition position() {
        return position;
    }

    int openBranches() {
        return openBranches;
    }

    void moveTo(@Nullable CodePosition at, int branches) {
        position = at;
        openBranches = branches;
    }

    public ValueSet current(ValueSet value) {
        return heap.current(value);
    }

    /**
     * Follows a method. The receiver is the first argument.
     *
     * @return no value where it never returns; null where it is too large to follow
     */
    public @Nullable ValueSet call(MethodCode method, List<ValueSet> arguments) {
        return calls.follow(method, arguments);
    }

    /** The same for a method whose result nobody needs, so that its large calls are given up sooner. */
    public @Nullable ValueSet skim(MethodCode method, List<ValueSet> arguments) {
        calls.limitSteps(CallDispatcher.MOST_STEPS / 10);
        ValueSet result = call(method, arguments);
        calls.limitSteps(CallDispatcher.MOST_STEPS);
        return result;
    }

    /**
     * Calls a lambda, or an object's method of this name, as a framework or a model does. Primitives are in their boxes.
     *
     * @return null where there is no code to follow
     */
    public @Nullable ValueSet callBack(ValueSet target, String method, List<ValueSet> arguments) {
        return calls.callBack(target, method, arguments);
    }

    /** Calls an instance method, or what overrides it. */
    public ValueSet callMethod(ValueSet receiver, JavaMember method, List<ValueSet> arguments) {
        String descriptor = method.parameters().stream()
                .map(parameter -> Program.descriptorOf(parameter.erasedTypeName()))
                .collect(Collectors.joining("", "(", ")" + Program.descriptorOf(method.erasedTypeName())));
        List<ValueSet> operands = CallDispatcher.operands(receiver, arguments);
        return calls.invoke(Opcodes.INVOKEVIRTUAL, method.owner().internalName(), method.name(), descriptor, operands);
    }

    /** A new object, made by its constructor without parameters. */
    public Instance construct(String className) {
        Instance made = create(className);
        attempt(() -> calls.invoke(Opcodes.INVOKESPECIAL, className, "<init>", "()V", List.of(ValueSet.of(made))));
        return made;
    }

    /** Whether the code of a class is read. */
    public boolean reads(String className) {
        return calls.reads(className);
    }

    /** Follows something that happens once, before any path, and whose objects every path then has. */
    public <T> T apart(Supplier<T> action) {
        Heap around = heap;
        CodePosition at = position;
        int branches = openBranches;
        if (apartDepth++ > 0) {
            // It may in turn use an object that is half made.
            around.publish();
        }
        heap = new Heap();
        moveTo(null, 0);
        try {
            T result = action.get();
            heap.publish();
            return result;
        } finally {
            apartDepth--;
            heap = around;
            moveTo(at, branches);
        }
    }

    /** Follows something that happens as surely as its cause, whatever path this is. */
    public @Nullable ValueSet under(Cause cause, Supplier<@Nullable ValueSet> action) {
        int branches = openBranches;
        Heap before = heap.copy();
        openBranches = cause.certain() ? 0 : 1;
        ValueSet result = action.get();
        openBranches = branches;
        boolean fails = result != null && result.isEmpty();
        heap = fails ? before : cause.certain() ? heap : before.join(heap, false);
        return result;
    }

    /** A new object of exactly this class, whose constructor has not run. */
    public Instance create(String className) {
        return create(className, program.typeOf(className), true, List.of());
    }

    /** A new container of some class of this type. */
    public Instance create(JavaType type, List<Item> items) {
        return create(Program.classNameOf(type), type, false, items);
    }

    private Instance create(String className, JavaType type, boolean exact, List<Item> items) {
        Instance made = new Instance(className, type, exact, new Instance.Site(unknowns.site(), null), null);
        heap.put(made, ObjectState.NEW.withItems(items));
        return made;
    }

    /** An object of a library's, for which the stand-in takes every call. */
    public Instance standIn(JavaType type, StandIn standIn, Cause cause) {
        return Invocation.of(this, UnknownValue.ANY, "", List.of(), cause)
                .made(create(type.javaClass().internalName(), type, true, List.of()), standIn);
    }

    /** The value, on the path on which using it does not throw. */
    public ValueSet dereference(ValueSet value) {
        ValueSet now = current(value);
        heap.assumePresent(now);
        return now.withoutNull();
    }

    /** Gives a boolean. Where the code at once branches on it, the way for this outcome starts with the action. */
    public ValueSet showing(ValueSet verdict, boolean outcome, Runnable action) {
        ValueSet tested = verdict.fresh();
        consequence = new Consequence(tested.id(), outcome, action);
        return tested;
    }

    private record Consequence(long verdict, boolean outcome, Runnable action) {}

    void dropConsequence() {
        consequence = null;
    }

    /** Has a way's heap take on what a boolean shows by having this outcome. */
    void assume(Heap way, ValueSet verdict, boolean outcome) {
        way.assume(verdict, outcome);
        if (consequence != null && consequence.verdict() == verdict.id() && consequence.outcome() == outcome) {
            heap = way;
            consequence.action().run();
        }
    }

    /** Notes that the code tests the value for null, and returns it. */
    public ValueSet test(ValueSet value) {
        ValueSet now = current(value);
        for (Object one : now.alternatives()) {
            if (one instanceof NullValue absent) {
                environment.tested(absent);
            }
        }
        return now;
    }

    public ValueSet load(ValueSet receiver, FieldRef field) {
        ValueSet present = dereference(receiver);
        Instance one = heap.focus(present);
        if (one != null) {
            return access.read(one, field);
        }
        List<ValueSet> parts = new ArrayList<>();
        for (Object alternative : present.alternatives()) {
            List<Instance> holders = objectsOf(alternative);
            holders.forEach(holder -> parts.add(access.read(holder, field)));
            if (holders.isEmpty()) {
                parts.add(unknowns.anyIn(field, Provenance.UNKNOWN));
            }
        }
        return ValueSet.anyOf(parts);
    }

    /** The objects that an alternative is; none where it has no fields that are known. */
    List<Instance> objectsOf(Object alternative) {
        if (alternative instanceof JavaMember constant
                && constant.kind() == ElementKind.ENUM_CONSTANT
                && calls.reads(constant.owner().internalName())) {
            return environment.objectOf(this, constant).instances();
        }
        return alternative instanceof Instance instance ? List.of(instance) : List.of();
    }

    /** Returns false where the receiver is always null. */
    public boolean store(ValueSet receiver, FieldRef field, ValueSet value) {
        ValueSet present = dereference(receiver);
        Instance one = heap.focus(present);
        for (Instance target : one != null ? List.of(one) : present.instances()) {
            access.write(target, field, value, one != null);
        }
        return !present.isEmpty();
    }

    /** What a container holds. Where it is one of several, an item is certain only if each has it. */
    public List<Item> itemsOf(ValueSet container) {
        return Items.ofAny(current(container).withoutNull().alternatives(), one -> access.itemsOf(containerOf(one)));
    }

    private Instance containerOf(Object one) {
        JavaType type = one instanceof JavaMember constant
                ? constant.type()
                : program.classes().objectType();
        return one instanceof Instance instance ? instance : unknowns.object(type, Provenance.UNKNOWN);
    }

    /** The change is handed a list that it may modify. */
    public void changeItems(ValueSet container, UnaryOperator<List<Item>> change) {
        ValueSet present = current(container).withoutNull();
        for (Instance instance : present.instances()) {
            access.changeItems(instance, change, present.alternatives().size() == 1);
        }
    }

    /** What a static field holds once its class is initialized. */
    public ValueSet initialValueOf(FieldRef field) {
        return statics.initialValueOf(field);
    }

    /** Whether a field keeps the value that its class or its constructor gives it. */
    public boolean isFixed(FieldRef field) {
        return field.isFinal() || (field.isPrivate() && !program.isReassigned(field));
    }

    /** Follows each way from the heap as it is now, and goes on where those that return meet. */
    public ValueSet either(List<Supplier<ValueSet>> ways) {
        if (ways.size() == 1) {
            return ways.get(0).get();
        }
        Heap start = heap;
        Snapshot met = null;
        int branches = openBranches;
        for (Supplier<ValueSet> way : ways) {
            heap = start.copy();
            openBranches = branches + 1;
            ValueSet result = way.get();
            if (!result.isEmpty()) {
                Snapshot end = new Snapshot(List.of(result), heap);
                met = met == null ? end : met.join(end, false);
            }
        }
        openBranches = branches;
        heap = met == null ? start : met.heap();
        return met == null ? ValueSet.NONE : met.roots().get(0);
    }

    /** Follows something that may not happen at all. It gives no value where it never ends. */
    public void maybe(Supplier<ValueSet> action) {
        either(List.of(action, () -> ValueSet.UNKNOWN));
    }

    /** Follows something whose failure the code survives: then the heap stays as it was. */
    public @Nullable ValueSet attempt(Supplier<? extends @Nullable ValueSet> action) {
        Heap before = heap.copy();
        ValueSet result = action.get();
        if (result != null && result.isEmpty()) {
            heap = before;
        }
        return result;
    }

    /** Follows something that happens any number of times. What it makes lasts only if an older object holds it. */
    public void repeat(Supplier<ValueSet> action) {
        Widening widening = new Widening(ValueSet.nextSerial());
        int branches = openBranches;
        for (Snapshot next = new Snapshot(List.of(), heap); next != null; ) {
            Snapshot before = next;
            calls.count(1 + heap.size());
            heap = before.heap().copy();
            openBranches = branches + 1;
            next = action.get().isEmpty() ? null : widening.next(before, new Snapshot(List.of(), heap));
            heap = before.heap();
        }
        openBranches = branches;
    }

    /** Follows something as often as an item is there. */
    public void forItem(Item item, Function<ValueSet, ValueSet> action) {
        switch (item.presence()) {
            case ONCE -> attempt(() -> action.apply(item.value()));
            case OPTIONAL -> maybe(() -> action.apply(item.value()));
            case REPEATED -> repeat(() -> action.apply(item.value().fresh()));
        }
    }

    /** Has the summaries worked out anew, after the environment has learnt something that they may depend on. */
    public void forgetSummaries() {
        calls.forgetSummaries();
    }

    private final class Outside implements HeapAccess.Outside {
        @Override
        public ValueSet fieldOf(Instance instance, Provenance provenance, FieldRef field) {
            return environment.fieldOf(Execution.this, instance, provenance, field);
        }

        @Override
        public List<Item> itemsOf(Instance instance, Provenance provenance) {
            return environment.itemsOf(Execution.this, instance, provenance);
        }

        @Override
        public void stored(Instance target, Provenance provenance, @Nullable FieldRef field, ValueSet value) {
            environment.stored(Execution.this, target, provenance, field, value);
        }
    }
}
