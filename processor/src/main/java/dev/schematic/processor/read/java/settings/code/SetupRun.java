package dev.schematic.processor.read.java.settings.code;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.MethodBody;
import dev.schematic.processor.read.java.finding.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Follows calls into the project's own code, and hands those on a library's objects to their stand-ins. */
public final class SetupRun {
    static final String CONSTRUCTOR = "<init>";

    private static final int DEEPEST = 24;
    private static final int MOST_CALLS = 20_000;

    private final Surroundings surroundings;
    private final FieldValues fields;
    private int depth;
    private int calls;

    public SetupRun(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.fields = new FieldValues(this, surroundings);
    }

    /** A bean whose constructor has not run. Spring fills the fields that nothing assigns. */
    public Instance bareBean(JavaClass component) {
        Instance bean = new Instance(component, List.of(), Site.of(component).origin(), null);
        fields.addBean(bean);
        return bean;
    }

    /** Runs the constructor that Spring would. */
    public void construct(Instance bean, Cause cause) {
        JavaMember constructor = null;
        for (JavaMember candidate : bean.javaClass().members(ElementKind.CONSTRUCTOR)) {
            constructor = constructor == null || !candidate.annotations().isEmpty() ? candidate : constructor;
        }
        initialize(bean, constructor, constructor == null ? List.of() : injected(constructor), cause);
    }

    /** Calls a bean's method with what Spring would give it. */
    public Object callInjected(Instance bean, JavaMember method, Cause cause) {
        return callExactly(method, new Invocation(bean, method.name(), injected(method), cause));
    }

    private List<Object> injected(JavaMember method) {
        return method.parameters().stream().map(surroundings::inject).toList();
    }

    /** Calls the one method of an interface, on a lambda or an object. Returns false if there is no code to follow. */
    public boolean callBack(Object target, String method, List<Object> arguments, Cause cause) {
        if (!(target instanceof Closure) && !hasCode(target, method, arguments.size())) {
            return false;
        }
        call(new Invocation(target, method, arguments, cause), null);
        return true;
    }

    /** Calls the project's override of a method with one parameter, if it has one. */
    public void callOverload(Object target, String name, String parameterType, Object argument, Cause cause) {
        if (!(target instanceof Instance instance)) {
            return;
        }
        Invocation call = new Invocation(instance, name, List.of(argument), cause);
        MethodBody anonymous = instance.anonymous().get(name);
        if (anonymous != null) {
            JavaType declared = anonymous.parameters().size() == 1
                    ? anonymous.parameters().get(0).type()
                    : null;
            if (declared != null && declared.name().equals(parameterType)) {
                call(call, null);
            }
            return;
        }
        for (JavaClass owner : instance.javaClass().lineage()) {
            for (JavaMember method : owner.showsCode() ? owner.members() : List.<JavaMember>of()) {
                if (method.name().equals(name)
                        && method.parameterCount() == 1
                        && method.parameters().get(0).type().name().equals(parameterType)) {
                    callExactly(method, call);
                    return;
                }
            }
        }
    }

    private static boolean hasCode(Object target, String method, int parameterCount) {
        if (!(target instanceof Instance instance)) {
            return false;
        }
        JavaMember declared = instance.javaClass().method(method, parameterCount);
        return instance.anonymous().containsKey(method) || (declared != null && declared.body() != null);
    }

    /** The target is the method that the source names, where that is known. */
    public Object call(Invocation call, @Nullable JavaMember target) {
        Object receiver = call.receiver();
        int count = call.arguments().size();
        if (receiver instanceof Instance instance) {
            MethodBody anonymous = instance.anonymous().get(call.method());
            CallFrame around = instance.captured();
            if (anonymous != null && around != null && anonymous.parameters().size() == count) {
                return follow(
                        anonymous, call.arguments(), new CallFrame(around.member(), instance, around, call.cause()));
            }
            JavaMember nearest = instance.javaClass().method(call.method(), count);
            JavaMember method =
                    target != null && (nearest == null || nearest.owner().equals(target.owner())) ? target : nearest;
            Object bean = method == null ? null : surroundings.beanOf(method);
            return bean != null ? bean : callExactly(method, call);
        } else if (receiver instanceof JavaClass owner) {
            Object known = owner.isPlatform() ? Items.ofFactory(owner, call) : surroundings.callStatic(owner, call);
            return known != null
                    ? known
                    : callExactly(target != null ? target : owner.method(call.method(), count), call);
        } else if (receiver instanceof Closure closure) {
            return closure.call(call.arguments(), call.cause());
        } else if (receiver instanceof Items items) {
            return items.receive(call);
        } else if (receiver instanceof Entries entries) {
            return entries.receive(call);
        } else if (receiver instanceof JavaType type
                && Set.of("isInstance", "cast").contains(call.method())) {
            return call.method().equals("cast") ? call.argument(0) : isInstance(call.argument(0), type);
        } else if (receiver instanceof String text
                && call.method().startsWith("equals")
                && call.argument(0) instanceof String other) {
            return call.method().equals("equals") ? text.equals(other) : text.equalsIgnoreCase(other);
        }
        return unfollowed(target, call);
    }

    /** Without looking for an override. */
    Object callExactly(@Nullable JavaMember method, Invocation call) {
        MethodBody body = method == null ? null : method.body();
        if (method != null && body != null) {
            return follow(
                    body, packed(method, call.arguments()), new CallFrame(method, call.receiver(), null, call.cause()));
        }
        StandIn standIn = Instance.standInOf(call.receiver(), StandIn.class);
        return standIn != null ? standIn.receive(call) : unfollowed(method, call);
    }

    private static List<Object> packed(JavaMember method, List<Object> arguments) {
        int last = method.parameterCount() - 1;
        if (!((ExecutableElement) method.element()).isVarArgs()
                || arguments.size() < last
                || (arguments.size() == last + 1 && arguments.get(last) instanceof Items)) {
            return arguments;
        }
        List<Object> packed = new ArrayList<>(arguments.subList(0, last));
        packed.add(new Items(arguments.subList(last, arguments.size())));
        return packed;
    }

    /** Code that is given a mapper and gives nothing of its own back is most likely there to set it up. */
    private static Object unfollowed(@Nullable JavaMember method, Invocation call) {
        for (int i = 0;
                method != null
                        && i
                                < Math.min(
                                        method.parameterCount(),
                                        call.arguments().size());
                i++) {
            StandIn standIn = Instance.standInOf(call.argument(i), StandIn.class);
            JavaType parameter = method.parameters().get(i).type();
            if (standIn != null
                    && !parameter.name().equals("java.lang.Object")
                    && !method.name().startsWith("set")
                    && (method.type().kind() == TypeKind.VOID
                            || method.type().name().equals(parameter.name()))) {
                standIn.escape(call);
            }
        }
        return call.unfollowed();
    }

    Object follow(MethodBody body, List<Object> arguments, CallFrame frame) {
        if (depth >= DEEPEST || ++calls > MOST_CALLS) {
            return Symbol.UNKNOWN;
        }
        depth++;
        Object result = StepRunner.run(body, arguments, frame, this);
        depth--;
        return result;
    }

    /** An object of a class that the code names, made without arguments. */
    public Object create(JavaClass created, Cause cause) {
        return create(created, List.of(), Map.of(), null, cause);
    }

    Object create(
            JavaClass created,
            List<Object> arguments,
            Map<String, MethodBody> anonymous,
            @Nullable CallFrame frame,
            Cause cause) {
        if (created.isPlatform() && created.isSubtypeOf("java.util.Collection")) {
            return new Items(
                    arguments.size() == 1 && arguments.get(0) instanceof Items items
                            ? items.values()
                            : anonymous.isEmpty() && arguments.stream().allMatch(Integer.class::isInstance)
                                    ? List.of()
                                    : List.of(Symbol.UNKNOWN));
        } else if (created.isPlatform() && created.isSubtypeOf("java.util.Map")) {
            return anonymous.isEmpty() && arguments.stream().allMatch(Integer.class::isInstance)
                    ? new Entries()
                    : Symbol.UNKNOWN;
        }
        Instance instance = new Instance(created, arguments, cause.origin(), null);
        if (frame != null) {
            instance.extend(anonymous, frame);
        }
        JavaMember constructor = created.showsCode() ? created.method(CONSTRUCTOR, arguments.size()) : null;
        // What is done to an object as it is made is as certain as the object itself.
        Cause within = new Cause(cause.origin(), true);
        initialize(instance, constructor, arguments, within);
        if (anonymous.containsKey(CONSTRUCTOR)) {
            call(new Invocation(instance, CONSTRUCTOR, List.of(), within), null);
        }
        return instance;
    }

    private void initialize(Instance instance, @Nullable JavaMember constructor, List<Object> arguments, Cause cause) {
        JavaClass created = instance.javaClass();
        instance.setStandIn(surroundings.standInFor(
                created, new Invocation(instance, CONSTRUCTOR, created.showsCode() ? List.of() : arguments, cause)));
        if (constructor != null && constructor.body() != null) {
            for (MethodBody block : created.initializerBlocks(false)) {
                follow(block, List.of(), new CallFrame(constructor, instance, null, cause));
            }
            callExactly(constructor, new Invocation(instance, CONSTRUCTOR, arguments, cause));
        }
    }

    FieldValues fields() {
        return fields;
    }

    static Object isInstance(Object value, JavaType type) {
        return value instanceof Instance instance ? instance.javaClass().isSubtypeOf(type.name()) : Symbol.UNKNOWN;
    }
}
