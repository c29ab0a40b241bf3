package dev.schematic.processor.read.java.code.run;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Reachable;
import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.List;

/**
 * The objects that a method of the JDK without a model can reach. It changes none of them, but it may hand them to a function,
 * give them back, or keep them for a later call, and the code may then write to them.
 */
public record PlatformAliases(Invocation call, ValueSet objects) {
    private static final FieldRef KEPT = FieldRef.ofModel("kept");

    public static PlatformAliases of(Invocation call) {
        Execution execution = call.execution();
        if (!Program.isPlatform(call.className()) || execution.environment().computes()) {
            return new PlatformAliases(call, ValueSet.NONE);
        }
        List<Instance> given = ValueSet.anyOf(call.values()).or(call.self()).instances();
        List<ValueSet> found = new ArrayList<>();
        for (Instance one : Reachable.<Instance>from(given, holder -> inside(execution, holder))) {
            if (!one.isShared() && !Program.isPlatform(one.className()) && one.function() == null) {
                found.add(ValueSet.of(one));
            }
        }
        return new PlatformAliases(call, ValueSet.anyOf(found));
    }

    /** Only what the code has looked at or put there, since nothing else can have a second name. */
    private static List<Instance> inside(Execution execution, Instance holder) {
        List<ValueSet> held = Program.isPlatform(holder.className()) && holder.function() == null
                ? execution.heap().stateOf(holder).values()
                : List.of();
        return ValueSet.anyOf(held).instances();
    }

    /** A value of this type that comes out of the call may be one of the objects. */
    ValueSet addTo(ValueSet value, JavaType type) {
        ValueSet fitting = type.isObject() ? objects : objects.where(one -> ((Instance) one).isOf(type.name()));
        return fitting.isEmpty() || value.isEmpty() ? value : value.or(fitting);
    }

    /** The lambdas among the arguments. */
    public List<Instance> functions() {
        return Lists.filter(ValueSet.anyOf(call.values()).instances(), given -> given.function() != null);
    }

    /** Follows a lambda among the arguments as often as the call likes. */
    public void callFunction(Object argument) {
        Lambda lambda = Lambda.of(argument);
        if (lambda != null) {
            call.execution().repeat(() -> lambda.callWithAnything((Instance) argument, this));
        }
    }

    /** The call's result, which may be one of the objects. It may also hold them, and so may the receiver. */
    public ValueSet leave(ValueSet result) {
        if (objects.isEmpty()) {
            return result;
        }
        Execution execution = call.execution();
        for (Instance holder : result.or(call.self()).instances()) {
            if (Program.isPlatform(holder.className())
                    && !holder.type().arguments().isEmpty()) {
                execution.heap().put(holder, execution.heap().stateOf(holder).with(KEPT, objects));
            }
        }
        // What a function makes is of a type of its own, and the objects would join that type in the response.
        boolean maps = !functions().isEmpty();
        for (Instance container : result.instances()) {
            JavaType held = UnknownValues.itemTypeOf(container.type());
            if (held != null && !(maps && held.isObject())) {
                execution
                        .access()
                        .changeItems(
                                container,
                                items -> Lists.map(items, item -> item.withValue(addTo(item.value(), held))),
                                true);
            }
        }
        return addTo(result, call.resultType());
    }
}
