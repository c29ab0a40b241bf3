package dev.schematic.processor.read.java.code.run;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.code.program.CodePosition;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** One call, with its values. */
public class Invocation {
    private final Execution execution;
    private final String className;
    private final String method;
    private final String descriptor;
    private final @Nullable ValueSet self;
    private final List<ValueSet> values;
    private final @Nullable CodePosition position;
    private final int openBranches;
    private @Nullable Cause cause;

    Invocation(
            Execution execution,
            String className,
            String method,
            String descriptor,
            @Nullable ValueSet self,
            List<ValueSet> values) {
        this.execution = execution;
        this.className = className;
        this.method = method;
        this.descriptor = descriptor;
        this.self = self;
        this.values = values;
        position = execution.position();
        openBranches = execution.openBranches();
    }

    /** The call of a library's constructor or method that has made an object, and what stands for that object. */
    record Creation(Invocation call, @Nullable StandIn standIn) {}

    /** The same call. */
    protected Invocation(Invocation call) {
        execution = call.execution;
        className = call.className;
        method = call.method;
        descriptor = call.descriptor;
        self = call.self;
        values = call.values;
        position = call.position;
        openBranches = call.openBranches;
        cause = call.cause;
    }

    /** A call that no code makes, but that a framework's work comes to. */
    public static Invocation of(Execution execution, Object receiver, String method, List<?> arguments, Cause cause) {
        String descriptor = "(" + "Ljava/lang/Object;".repeat(arguments.size()) + ")Ljava/lang/Object;";
        List<ValueSet> values = arguments.stream().map(ValueSet::of).toList();
        Invocation call =
                new Invocation(execution, "java/lang/Object", method, descriptor, ValueSet.of(receiver), values);
        call.cause = cause;
        return call;
    }

    Invocation on(ValueSet receiver) {
        return new Invocation(execution, className, method, descriptor, receiver, values);
    }

    public Execution execution() {
        return execution;
    }

    /** The class that the call names, as class files spell it. */
    public String className() {
        return className;
    }

    /** The class that the call names. */
    public JavaType owner() {
        return execution.program().typeOf(className);
    }

    public String method() {
        return method;
    }

    public String descriptor() {
        return descriptor;
    }

    public boolean isStatic() {
        return self == null;
    }

    public boolean isConstructor() {
        return method.equals("<init>");
    }

    /** All that the receiver may be; none for a static method. */
    public ValueSet self() {
        return self == null ? ValueSet.NONE : execution.current(self);
    }

    /** The one thing that the receiver is. */
    public Object receiver() {
        return self().single();
    }

    public int count() {
        return values.size();
    }

    /** All that an argument may be. A primitive is as the JVM has it. */
    public ValueSet value(int index) {
        return index >= 0 && index < values.size() ? execution.current(values.get(index)) : ValueSet.UNKNOWN;
    }

    public ValueSet lastValue() {
        return value(count() - 1);
    }

    public List<ValueSet> values() {
        return values.stream().map(execution::current).toList();
    }

    /** The same, with a primitive in its box. */
    public ValueSet boxed(int index) {
        return index < count() ? Primitives.box(value(index), Type.getArgumentTypes(descriptor)[index]) : value(index);
    }

    /** The one thing that an argument is, in its box; unknown where there is none, or several. */
    public Object argument(int index) {
        return index < 0 ? UnknownValue.ANY : boxed(index).single();
    }

    public List<Object> arguments() {
        return IntStream.range(0, count()).mapToObj(this::argument).toList();
    }

    /** The arguments, with each array or collection among them spread out. */
    public List<Item> spread() {
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < count(); i++) {
            JavaType type = value(i).single() instanceof Instance given ? given.type() : null;
            boolean several = type != null && (type.isArray() || type.isSubtypeOf("java.lang.Iterable"));
            items.addAll(several ? execution.itemsOf(value(i)) : Items.just(boxed(i)));
        }
        return items;
    }

    /** Without its type arguments. */
    public JavaType parameterType(int index) {
        return execution.program().typeOf(Type.getArgumentTypes(descriptor)[index]);
    }

    public boolean returnsNothing() {
        return descriptor.endsWith(")V");
    }

    /** Without its type arguments. */
    public JavaType erasedResultType() {
        return execution.program().typeOf(Type.getReturnType(descriptor));
    }

    /** Null where no compiler shows it. */
    public @Nullable JavaMember member() {
        return execution.program().memberOf(className, method, descriptor);
    }

    /** The declared type of its result, with the receiver's type arguments and any class that an argument names. */
    public JavaType resultType() {
        JavaMember member = member();
        if (member == null || isConstructor()) {
            return erasedResultType();
        }
        JavaType receiver = self().instances().stream()
                .map(Instance::type)
                .filter(type -> type.isSubtypeOf(member.owner().name()))
                .findFirst()
                .orElse(owner());
        JavaType type = Program.typeIn(receiver, member);
        JavaType named = namedClass();
        if (named == null) {
            return type;
        }
        return type.arguments().size() == 1 ? type.withArguments(List.of(named)) : named.withNullness(type.nullness());
    }

    /** The type that an argument names for the result, as the {@code Class} of {@code readValue} does; otherwise null. */
    public @Nullable JavaType namedClass() {
        int index = execution.program().parameterThatNamesResult(className, method, descriptor);
        Object token = argument(index);
        if (token instanceof Instance made && Program.isLocal(made.className())) {
            return made.type().arguments().size() == 1 ? made.type().argument(0) : null;
        }
        return token instanceof JavaType literal ? literal : null;
    }

    public @Nullable CodePosition position() {
        return position;
    }

    /** How many other ways the code might have gone instead of coming here. */
    public int openBranches() {
        return openBranches;
    }

    public Cause cause() {
        if (cause == null) {
            cause = new Cause(position == null ? Origin.Run.INSTANCE : position.origin(), openBranches == 0);
        }
        return cause;
    }

    /** Such as {@code Shelves.find}. */
    public String describe() {
        return Program.simpleNameOf(className) + (isConstructor() ? "" : "." + method);
    }

    /** That of a result of which nothing is known. */
    public Provenance provenance() {
        return provenance(Provenance.UNKNOWN_KIND);
    }

    public Provenance provenance(Object kind) {
        return new Provenance(kind, describe(), position);
    }

    /** Any value of the result's type, which may be null unless the method or the provenance says otherwise. */
    public ValueSet unknownResult(Provenance provenance) {
        if (Type.getReturnType(descriptor).getSort() < Type.ARRAY) {
            return ValueSet.UNKNOWN;
        }
        UnknownValues unknowns = execution.unknowns();
        JavaType type = resultType();
        ValueSet value = execution.environment().computes()
                ? ValueSet.of(made(unknowns.object(type, provenance), null))
                : unknowns.of(type, provenance);
        return unknowns.withNull(value, type, member(), provenance);
    }

    /** What a model gives, as the JVM has the result of this method. */
    public ValueSet asResult(Object answer) {
        ValueSet value = ValueSet.of(answer);
        return returnsNothing() && !value.isEmpty()
                ? ValueSet.UNKNOWN
                : Primitives.unbox(value, Type.getReturnType(descriptor));
    }

    /** Notes this as the call that has made an object, and has the stand-in take the calls that are not read. */
    public Instance made(Instance instance, @Nullable StandIn standIn) {
        instance.setNote(new Creation(this, standIn));
        return instance;
    }

    /** The call of a library's constructor or method that has made a value; null where there is none. */
    public static @Nullable Invocation makerOf(Object value) {
        return value instanceof Instance made && made.note() instanceof Creation creation ? creation.call() : null;
    }

    /** The chain of a library's methods that has led to a value, the first one first. */
    public static List<Invocation> chainOf(Object value) {
        List<Invocation> chain = new ArrayList<>();
        for (Invocation link = makerOf(value); link != null && !link.isConstructor(); link = makerOf(link.receiver())) {
            chain.add(0, link);
        }
        return chain;
    }
}
