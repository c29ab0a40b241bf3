package dev.schematic.processor.read.java.code.run;

import static dev.schematic.processor.read.java.kotlin.KotlinNames.CONTINUATION;
import static dev.schematic.processor.read.java.kotlin.KotlinNames.FUNCTION;

import dev.schematic.processor.read.java.code.program.CodePosition;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.value.Heap;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.ObjectState;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Decides what runs for a call: the client's model, a library's model, or code; and what becomes of one that cannot be read. */
final class CallDispatcher {
    /** A call that goes past one of these counts as unreadable, so what depends on it is widened. */
    static final int MOST_STEPS = 400_000;

    private static final int MOST_STEPS_IN_LIBRARY = 4_000;
    private static final int DEEPEST = 200;
    private static final int MOST_COMPUTED_RECURSIONS = 3;

    private static final Set<String> IDENTITY = Set.of("equals", "getClass", "hashCode");

    private final Execution execution;
    private final Program program;
    private final CodeEnvironment environment;
    private final LibraryModels models;
    private final Summaries summaries;
    private final Map<String, Boolean> readable = new HashMap<>();
    private final Set<MethodCode> tooComplex = new HashSet<>();
    private final Deque<MethodCode> stack = new ArrayDeque<>();
    private long steps;
    private int mostSteps = MOST_STEPS;
    private long unfollowed;
    private long limit = Long.MAX_VALUE;
    private boolean inLibrary;

    CallDispatcher(Execution execution, LibraryModels models) {
        this.execution = execution;
        this.models = models;
        program = execution.program();
        environment = execution.environment();
        summaries = new Summaries(execution);
    }

    boolean reads(String className) {
        Boolean known = readable.get(className);
        if (known == null) {
            known = !Program.isPlatform(className)
                    && environment.reads(className)
                    && program.hasCode(className)
                    && !models.replace(program.typeOf(className));
            readable.put(className, known);
        }
        return known;
    }

    private @Nullable MethodCode codeOf(String className, String name, String descriptor) {
        return reads(className) ? program.resolve(className, name, descriptor) : null;
    }

    static List<ValueSet> operands(ValueSet receiver, List<ValueSet> arguments) {
        List<ValueSet> operands = new ArrayList<>(arguments);
        operands.add(0, receiver);
        return operands;
    }

    /** The work of an instruction is 1. That of copying or joining a heap is its number of objects. */
    void count(int work) {
        steps += work;
        if (steps > limit) {
            throw new TooComplexException();
        }
    }

    void forgetSummaries() {
        summaries.clear();
        tooComplex.clear();
    }

    void limitSteps(int most) {
        mostSteps = most;
    }

    /** The receiver is the first operand. */
    ValueSet invoke(int opcode, String className, String name, String descriptor, List<ValueSet> operands) {
        MethodCode named = codeOf(className, name, descriptor);
        if (opcode == Opcodes.INVOKESTATIC) {
            return call(new Invocation(execution, className, name, descriptor, null, operands), named);
        }
        ValueSet receiver = execution.dereference(operands.get(0));
        Invocation call =
                new Invocation(execution, className, name, descriptor, receiver, operands.subList(1, operands.size()));
        if (receiver.isEmpty()) {
            return receiver;
        } else if (opcode == Opcodes.INVOKESPECIAL || (named != null && named.isPrivate())) {
            return call(call, named);
        }
        Map<Object, Set<Object>> byTarget = new LinkedHashMap<>();
        for (Object one : receiver.alternatives()) {
            for (Object target : targetsOf(one, call, named)) {
                byTarget.computeIfAbsent(target, absent -> new HashSet<>()).add(one);
            }
        }
        List<Supplier<ValueSet>> ways = new ArrayList<>();
        byTarget.forEach((target, receivers) -> ways.add(() -> {
            Lambda lambda = Lambda.of(target);
            if (lambda == null) {
                return call(
                        call.on(receiver.where(receivers::contains)), target instanceof MethodCode code ? code : null);
            }
            List<ValueSet> boxed =
                    IntStream.range(0, call.count()).mapToObj(call::boxed).toList();
            return Primitives.unbox(lambda.call(execution, (Instance) target, boxed), Type.getReturnType(descriptor));
        }));
        return execution.either(ways);
    }

    /** Each is a method, a lambda, a stand-in, or any other object for a call that has no code. */
    private List<Object> targetsOf(Object receiver, Invocation call, @Nullable MethodCode named) {
        Lambda lambda = Lambda.of(receiver);
        if (lambda != null && named == null && lambda.method().equals(call.method())) {
            return List.of(receiver);
        }
        Object noCode = Objects.<Object>requireNonNullElse(StandIn.of(receiver, StandIn.class), UnknownValue.ANY);
        List<Object> targets = new ArrayList<>();
        for (Instance instance : execution.objectsOf(receiver)) {
            for (String className : classesOf(instance, call)) {
                MethodCode code = codeOf(className, call.method(), call.descriptor());
                targets.add(code != null && !isFutile(code, instance) ? code : noCode);
            }
        }
        return targets.isEmpty() ? List.of(noCode) : targets;
    }

    /** What a library does with an object of which nothing is known comes out unknown too. */
    private boolean isFutile(MethodCode code, Instance receiver) {
        return !environment.computes()
                && !environment.isApplication(receiver.className())
                && !execution.heap().stateOf(receiver).maker().isEmpty()
                && !code.flow().isTrivial();
    }

    private List<String> classesOf(Instance instance, Invocation call) {
        if (instance.isExact() || instance.function() != null) {
            return List.of(instance.className());
        }
        boolean narrower = call.className().equals("java/lang/Object")
                || instance.isOf(call.owner().name());
        String className = narrower ? instance.className() : call.className();
        List<String> implementations = environment.implementationsOf(className);
        return implementations.isEmpty() ? List.of(className) : implementations;
    }

    private ValueSet call(Invocation call, @Nullable MethodCode target) {
        Object own = environment.intercept(call);
        if (own != null) {
            return call.asResult(own);
        }
        MethodCode code = target != null && reads(target.className()) ? target : null;
        StandIn standIn = code == null && !call.isConstructor() && !IDENTITY.contains(call.method())
                ? StandIn.of(call.receiver(), StandIn.class)
                : null;
        boolean isOwn = code != null && environment.isApplication(code.className());
        Object received = standIn == null ? null : standIn.receive(call);
        ValueSet result =
                received != null ? call.asResult(received) : isOwn ? null : models.resultOf(call, code != null);
        if (result == null && code != null) {
            List<ValueSet> operands = call.isStatic() ? call.values() : operands(call.self(), call.values());
            int branches = execution.openBranches();
            // What is done to an object as it is made is as certain as the object itself.
            execution.moveTo(execution.position(), call.isConstructor() ? 0 : branches);
            result = follow(code, operands);
            execution.moveTo(execution.position(), branches);
            if (result != null && isOwn && code.node().signature != null) {
                result.instances().forEach(made -> made.takeArgumentsOf(call.resultType()));
            }
        }
        return result != null ? result : unread(call);
    }

    private ValueSet unread(Invocation call) {
        Provenance provenance = call.provenance();
        PlatformAliases aliases = PlatformAliases.of(call);
        boolean changes = environment.mayChangeArguments(call) && !Program.isPlatform(call.className());
        for (int i = 0; i < call.count(); i++) {
            for (Object one : call.value(i).alternatives()) {
                StandIn standIn = StandIn.of(one, StandIn.class);
                if (standIn != null) {
                    standIn.escape(call);
                } else if (Lambda.of(one) != null) {
                    aliases.callFunction(one);
                } else if (one instanceof Instance block && isOfKotlin(call, i, FUNCTION) && block.isExact()) {
                    invokeWithAnything(block, "invoke", provenance);
                } else if (one instanceof Instance task
                        && task.isExact()
                        && call.parameterType(i).isSubtypeOf("java.lang.Runnable")) {
                    invokeWithAnything(task, "run", provenance);
                } else if (changes && one instanceof Instance instance && !isOfKotlin(call, i, CONTINUATION)) {
                    execution.access().forget(ValueSet.of(instance), provenance, true);
                    if (call.parameterType(i).isCollectionOrMap()) {
                        execution.access().forgetItems(instance, provenance);
                    }
                }
            }
        }
        for (Instance self : call.self().instances()) {
            if (call.isConstructor() && !Program.isPlatform(call.className())) {
                ObjectState state = execution.heap().stateOf(self);
                boolean own = self.className().equals(call.className());
                execution.heap().put(self, own ? ObjectState.from(provenance) : state);
            } else if (changes && !call.isConstructor() && StandIn.of(self, StandIn.class) == null) {
                execution.access().forget(ValueSet.of(self), provenance, true);
            }
            if (call.isConstructor() && environment.computes()) {
                call.made(self, null);
            }
        }
        return aliases.leave(environment.resultOf(call));
    }

    private static boolean isOfKotlin(Invocation call, int index, String className) {
        return call.descriptor().contains("Lkotlin/")
                && call.parameterType(index).isSubtypeOf(className);
    }

    /** For a function that is a class. Kotlin makes one of each lambda that suspends, and before version 2 of every lambda. */
    private void invokeWithAnything(Instance block, String name, Provenance provenance) {
        for (MethodCode method : program.methodsOf(block.className())) {
            if (method.name().equals(name) && (method.node().access & Opcodes.ACC_BRIDGE) == 0) {
                List<ValueSet> operands = new ArrayList<>(List.of(ValueSet.of(block)));
                method.parameterTypes()
                        .forEach(type -> operands.add(execution.unknowns().orNull(type, provenance)));
                execution.repeat(() -> Objects.requireNonNullElseGet(follow(method, operands), () -> {
                    execution.access().forget(ValueSet.of(block), provenance, true);
                    return ValueSet.UNKNOWN;
                }));
            }
        }
    }

    @Nullable
    ValueSet callBack(ValueSet target, String method, List<ValueSet> arguments) {
        List<Supplier<ValueSet>> ways = new ArrayList<>();
        long givenUp = unfollowed;
        for (Object one : execution.current(target).withoutNull().alternatives()) {
            Lambda lambda = Lambda.of(one);
            MethodCode code = one instanceof Instance instance && instance.isExact() && reads(instance.className())
                    ? program.resolve(instance.className(), method, arguments.size())
                    : null;
            StandIn standIn = StandIn.of(one, StandIn.class);
            if (lambda != null) {
                ways.add(() -> lambda.call(execution, (Instance) one, arguments));
            } else if (code != null && reads(code.className())) {
                Handle handle = new Handle(Opcodes.H_INVOKEVIRTUAL, code.className(), method, code.descriptor(), false);
                List<ValueSet> operands = operands(ValueSet.of(one), arguments);
                ways.add(() -> new Lambda(handle, method, Type.VOID_TYPE, 0).call(execution, (Instance) one, operands));
            } else if (standIn != null && !(one instanceof Instance)) {
                ways.add(() -> ValueSet.of(Objects.requireNonNullElse(
                        standIn.receive(Invocation.of(execution, one, method, arguments, Cause.FRAMEWORK)),
                        UnknownValue.ANY)));
            } else {
                return null;
            }
        }
        ValueSet result = ways.isEmpty() ? null : execution.either(ways);
        return stack.isEmpty() && unfollowed > givenUp ? null : result;
    }

    /** Null where it is too large to follow. */
    @Nullable
    ValueSet follow(MethodCode method, List<ValueSet> operands) {
        boolean computes = environment.computes();
        int recursions = Collections.frequency(stack, method);
        if (stack.size() >= DEEPEST
                || tooComplex.contains(method)
                || (computes && recursions > MOST_COMPUTED_RECURSIONS)) {
            return null;
        }
        // An initializer writes static fields, which no summary of its arguments would have.
        boolean direct = computes
                || method.name().equals("<clinit>")
                || (recursions == 0 && method.flow().isTrivial());
        boolean entersLibrary = (computes || !direct) && !inLibrary && !environment.isApplication(method.className());
        boolean limits = stack.isEmpty() || entersLibrary;
        Heap before = limits && direct ? execution.heap().copy() : execution.heap();
        CodePosition position = execution.position();
        int branches = execution.openBranches();
        long outerLimit = limit;
        long start = steps;
        boolean inOuterLibrary = inLibrary;
        limit = limits ? Math.min(limit, steps + (entersLibrary ? MOST_STEPS_IN_LIBRARY : mostSteps)) : limit;
        inLibrary |= entersLibrary;
        stack.push(method);
        try {
            return direct
                    ? new MethodRun(execution, method).run(operands)
                    : summaries.call(method, operands, recursions > 0);
        } catch (TooComplexException tooLarge) {
            // The innermost call that has taken most of the steps is given up, so that its callers can go on.
            boolean isToBlame =
                    steps > outerLimit ? !inOuterLibrary && !direct && steps - start > mostSteps / 2 : limits;
            if (!isToBlame && stack.size() > 1) {
                throw tooLarge;
            }
            tooComplex.add(method);
            steps = start;
            unfollowed += stack.size() == 1 ? 1 : 0;
            execution.resume(before);
            return null;
        } finally {
            stack.pop();
            limit = outerLimit;
            inLibrary &= !entersLibrary;
            execution.moveTo(position, branches);
        }
    }
}
