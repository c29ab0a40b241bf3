package dev.schematic.processor.read.java.flow;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.UnknownValues;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.ObjectState;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * What outlives a request: the fields of beans, static fields, and all that those lead to. Nothing is known of the order of
 * requests, so each place holds all that any code puts there.
 */
final class SharedState {
    /** The items of the containers in a place, which is a field or again such items. */
    private record Inside(Object place, int depth) {}

    /** The kind of provenance of what is found in a place. */
    private record Kept(Object place) {}

    /** Some object of a kind, whose fields and items are places again. */
    private record Kind(String className, JavaType type, boolean exact) {}

    private static final int DEEPEST_CONTAINER = 4;
    private static final String STATE = "the application's state";

    private final Execution execution;
    private final InjectedBeans beans;
    private final Map<Object, Map<Object, Object>> places = new HashMap<>();
    private final Set<Object> read = new HashSet<>();
    private final Set<Object> started = new HashSet<>();
    private boolean grown;

    /** Once nothing grows any more, a container that no known code fills is taken to be filled by other code. */
    private boolean isSettled;

    SharedState(Execution execution, InjectedBeans beans) {
        this.execution = execution;
        this.beans = beans;
    }

    InjectedBeans beans() {
        return beans;
    }

    /** Whether a place has got more than it had when it was read, since this was last asked. */
    boolean takeGrowth() {
        boolean was = grown;
        grown = false;
        if (!was && !isSettled) {
            isSettled = true;
            return read.stream().anyMatch(place -> place instanceof Inside && !places.containsKey(place));
        }
        return was;
    }

    boolean hasReadContents() {
        return read.stream()
                .anyMatch(place -> place instanceof Inside || (place instanceof FieldRef field && !field.isFinal()));
    }

    ValueSet staticField(FieldRef field) {
        JavaType type = field.typeIn(execution.program().classes().objectType(), execution.program());
        if (!execution.environment().isApplication(field.className())) {
            Provenance library = new Provenance(Provenance.UNKNOWN_KIND, field.describe(), null);
            return field.isFinal()
                    ? execution.unknowns().of(type, library, field)
                    : execution.unknowns().orNull(type, library);
        } else if (started.add(field)) {
            record(field, execution.initialValueOf(field));
        }
        return valueIn(field, field, type);
    }

    void storedStatic(FieldRef field, ValueSet value) {
        if (!field.isFinal() && execution.environment().isApplication(field.className())) {
            record(field, value);
        }
    }

    /** Null for an object that is not shared. */
    @Nullable
    ValueSet fieldOf(Instance instance, Provenance provenance, FieldRef field) {
        JavaMember member = field.member();
        if (member == null || !(provenance.equals(InjectedBeans.BEAN) || provenance.kind() instanceof Kept)) {
            return null;
        }
        JavaType type = field.typeIn(instance.type(), execution.program());
        if (provenance.equals(InjectedBeans.BEAN)) {
            if (InjectedBeans.isInjected(member)) {
                return beans.injectedInto(member, type);
            } else if (!instance.isExact()) {
                return null;
            } else if (started.add(instance)) {
                execution.apart(() -> start(instance));
            }
            return valueIn(List.of(instance, field), field, type);
        }
        return places.containsKey(field) ? valueIn(field, field, type, false) : null;
    }

    /** Code that no handler reaches, or a framework, may assign a field too. */
    private ValueSet valueIn(Object place, FieldRef field, JavaType type) {
        boolean isFixed = execution.isFixed(field);
        boolean isUnset = places.getOrDefault(place, Map.of()).values().stream().allMatch(NullValue.class::isInstance);
        ValueSet value = valueIn(place, field, type, isUnset || !isFixed);
        // One that no code assigns is injected, by an annotation that we do not know.
        return isUnset && isFixed && !field.isFinal() ? value.withoutNull() : value;
    }

    private ValueSet valueIn(Object place, Object site, JavaType declared, boolean open) {
        read.add(place);
        List<ValueSet> values = new ArrayList<>();
        String name = site instanceof FieldRef field ? field.describe() : STATE;
        Provenance kept = new Provenance(new Kept(place), name, null);
        for (Object one : places.getOrDefault(place, Map.of()).values()) {
            values.add(one instanceof Kind kind ? object(kind, declared, kept) : ValueSet.of(one));
        }
        if (open && values.stream().allMatch(value -> value.instances().isEmpty())) {
            values.add(execution.unknowns().of(declared, new Provenance(Provenance.UNKNOWN_KIND, name, null), place));
        }
        return ValueSet.anyOf(values);
    }

    private ValueSet object(Kind kind, JavaType declared, Provenance provenance) {
        boolean typed = !declared.arguments().isEmpty()
                && kind.type().isSubtypeOf(declared.name())
                && Program.isPlatform(kind.className());
        Instance.Site site = new Instance.Site(provenance, null);
        Instance instance = new Instance(kind.className(), typed ? declared : kind.type(), kind.exact(), site, null);
        execution.heap().put(instance, ObjectState.from(provenance));
        return ValueSet.of(instance);
    }

    /** Null for a container that is not shared. */
    @Nullable
    List<Item> itemsOf(Instance container, Provenance provenance) {
        if (!(provenance.kind() instanceof Kept kept)) {
            return null;
        }
        Inside place = inside(kept.place());
        read.add(place);
        List<Item> declared =
                execution.unknowns().itemsOf(container, provenance.withKind(Provenance.UNKNOWN_KIND), false);
        if (declared.isEmpty()) {
            return declared;
        } else if (!places.containsKey(place)) {
            return List.of(isSettled ? declared.get(0) : declared.get(0).withValue(ValueSet.NONE));
        }
        JavaType map = container.type().as("java.util.Map");
        JavaType held = map != null ? map.argument(1) : UnknownValues.itemTypeOf(container.type());
        return List.of(declared.get(0).withValue(valueIn(place, place, held != null ? held : container.type(), false)));
    }

    private static Inside inside(Object place) {
        return place instanceof Inside inner
                ? (inner.depth() < DEEPEST_CONTAINER ? new Inside(inner, inner.depth() + 1) : inner)
                : new Inside(place, 1);
    }

    void stored(Instance target, Provenance provenance, @Nullable FieldRef field, ValueSet value) {
        if (provenance.kind() instanceof Kept kept) {
            record(field != null ? field : inside(kept.place()), value);
        } else if (provenance.equals(InjectedBeans.BEAN) && field != null && target.isShared()) {
            record(List.of(target, field), value);
        }
    }

    /** Follows the constructor and the methods that Spring calls as it makes the bean, on a twin of it. */
    private Instance start(Instance bean) {
        Instance twin = execution.create(bean.className());
        JavaClass type = bean.type().javaClass();
        List<JavaMember> members = type.lineage().stream()
                .filter(owner -> execution.reads(owner.internalName()))
                .flatMap(owner -> owner.members().stream())
                .filter(member -> !member.is(Modifier.STATIC))
                .toList();
        List<JavaMember> constructors = type.members(ElementKind.CONSTRUCTOR);
        constructors.stream()
                .filter(constructor -> constructors.size() == 1 || InjectedBeans.isInjected(constructor))
                .findFirst()
                .or(() -> constructors.stream()
                        .filter(constructor -> constructor.parameterCount() == 0)
                        .findFirst())
                .ifPresent(constructor -> callInjected(twin, constructor));
        for (JavaMember member : members) {
            if (InjectedBeans.isInjected(member) && member.isField()) {
                ValueSet injected = beans.injectedInto(member, bean.type().typeOf(member));
                execution.store(ValueSet.of(twin), execution.program().field(member), injected);
            } else if (InjectedBeans.isInjected(member) && member.kind() == ElementKind.METHOD) {
                callInjected(twin, member);
            }
        }
        members.stream()
                .filter(member -> member.name().equals("afterPropertiesSet")
                        || member.annotations().all().stream()
                                .anyMatch(mark -> mark.simpleName().equals("PostConstruct")))
                .forEach(method -> callInjected(twin, method));
        for (JavaMember member : members.stream().filter(JavaMember::isField).toList()) {
            FieldRef field = execution.program().field(member);
            record(List.of(bean, field), execution.access().read(twin, field));
        }
        return twin;
    }

    private void callInjected(Instance bean, JavaMember method) {
        MethodCode code = execution.program().codeOf(method);
        List<ValueSet> arguments = new ArrayList<>(List.of(ValueSet.of(bean)));
        method.parameters()
                .forEach(parameter ->
                        arguments.add(beans.injectedInto(parameter, bean.type().typeOf(parameter))));
        ValueSet end = code == null ? null : execution.attempt(() -> execution.call(code, arguments));
        if (end == null || end.isEmpty()) {
            execution.heap().put(bean, ObjectState.from(Provenance.UNKNOWN));
        }
    }

    private void record(Object place, ValueSet value) {
        record(place, value, new HashSet<>());
    }

    private void record(Object place, ValueSet value, Set<Object> done) {
        for (Object one : execution.current(value).alternatives()) {
            Object entry = one instanceof Instance made && !made.isShared()
                    ? new Kind(made.className(), made.type(), made.isExact())
                    : one;
            Object key = one instanceof NullValue absent ? absent.kind() : entry;
            if (places.computeIfAbsent(place, absent -> new LinkedHashMap<>()).putIfAbsent(key, entry) == null) {
                grown |= read.contains(place);
            }
            if (entry instanceof Kind && one instanceof Instance made) {
                recordInside(place, made, done);
            }
        }
    }

    private void recordInside(Object place, Instance made, Set<Object> done) {
        ObjectState held = execution.heap().stateOf(made);
        // Objects that nothing has looked into yet are all alike, and lead on for ever.
        boolean untouched = held.fields().isEmpty() && held.sources().get(0) instanceof Provenance;
        if (!done.add(List.of(place, untouched ? List.of(made.type(), held.sources()) : made))) {
            return;
        }
        execution.access().itemsOf(made).forEach(item -> record(inside(place), item.value(), done));
        for (JavaClass owner : made.type().isClass() ? made.type().javaClass().lineage() : List.<JavaClass>of()) {
            for (JavaMember member : execution.environment().isApplication(owner.internalName())
                    ? owner.members(ElementKind.FIELD)
                    : List.<JavaMember>of()) {
                if (!member.is(Modifier.STATIC)) {
                    FieldRef field = execution.program().field(member);
                    record(field, execution.access().read(made, field), done);
                }
            }
        }
        if (execution.environment().isApplication(made.className())
                || made.type().isCollectionOrMap()) {
            execution.heap().behind(made).forEach(real -> share(real, place));
        }
    }

    /** The code that has put an object in a place still has it, and other requests see what it writes from now on. */
    private void share(Instance made, Object place) {
        ObjectState held = execution.heap().stateOf(made);
        if (held.sources().stream().noneMatch(one -> one instanceof Provenance from && from.kind() instanceof Kept)) {
            execution.heap().put(made, held.withSource(new Provenance(new Kept(place), STATE, null)));
        }
    }
}
