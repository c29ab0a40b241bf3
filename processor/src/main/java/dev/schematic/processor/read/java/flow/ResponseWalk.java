package dev.schematic.processor.read.java.flow;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.code.Interpreters;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.TypeTests;
import dev.schematic.processor.read.java.code.run.UnknownValues;
import dev.schematic.processor.read.java.code.value.Heap;
import dev.schematic.processor.read.java.code.value.HeapSlice;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.ObjectState;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.Generics;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.ContainerKinds;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.nullness.JpaAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Goes through a body as Jackson would write it, and notes what may be in each place. */
public final class ResponseWalk {
    /** Stands for a value whose type is known already, such as the body that an advice is handed. */
    public interface Typed {
        JavaType shown();
    }

    /** A property of a wrapper that is declared as {@code Object}, or as a list of that. */
    record OpenProperty(String name, JavaType type) {}

    /**
     * A place, with the type that is declared for it.
     *
     * @param variables the places that the type variables in that type stand for
     * @param infers whether it belongs to one endpoint, so that its contents can be told where the type is open
     */
    private record Place(JavaType type, ObservedValues seen, Map<String, Place> variables, boolean infers) {
        Place resolved() {
            Place bound = type.isVariable() ? variables.get(type.name()) : this;
            return bound != null
                    ? bound
                    : new Place(type.javaClass().classes().objectType(), new ObservedValues(), Map.of(), false);
        }

        JavaType concrete() {
            Place place = resolved();
            return place.type.withArguments(place.type.arguments().stream()
                    .map(argument -> new Place(argument, seen, place.variables, false).concrete())
                    .toList());
        }
    }

    private final Jackson jackson;
    private final ContainerKinds kinds;
    private final Subtypes subtypes;
    private final FlowFacts facts;
    private final Predicate<NullValue> arises;
    private final Set<Object> walkedForAll = new HashSet<>();

    /** @param arises whether a null can really come about, which for a request's member depends on its type */
    public ResponseWalk(Jackson jackson, Subtypes subtypes, FlowFacts facts, Predicate<NullValue> arises) {
        this.jackson = jackson;
        this.subtypes = subtypes;
        this.facts = facts;
        this.arises = arises;
        kinds = new ContainerKinds(jackson);
    }

    /** Adds a body to what has been seen of an endpoint's, and its properties to the facts. */
    public void walk(Execution execution, Heap heap, ValueSet body, JavaType declared, ObservedValues seen) {
        Walk walk = new Walk(execution, seen);
        execution.resume(heap.copy());
        walk.value(body, new Place(declared, seen, Map.of(), true));
        while (!walk.waiting.isEmpty()) {
            walk.waiting.remove().run();
        }
    }

    private final class Walk {
        private final Execution execution;
        private final ObservedValues root;
        private final Set<Object> walked = new HashSet<>();

        /** Objects wait here, each with its own part of the heap, since a graph of entities is too deep for the stack. */
        private final Deque<Runnable> waiting = new ArrayDeque<>();

        Walk(Execution execution, ObservedValues root) {
            this.execution = execution;
            this.root = root;
        }

        void value(ValueSet value, Place declared) {
            Place place = declared.resolved();
            boolean takesNull = !declared.type().isVariable()
                    || declared.type().nullness() == Nullness.UNSPECIFIED
                    || declared.type().nullness() == Nullness.NON_NULL_BY_SCOPE;
            if (place.type().isPrimitive()) {
                return;
            }
            for (Object one : execution.current(value).alternatives()) {
                if (!(one instanceof NullValue absent)) {
                    alternative(one, place);
                } else if (takesNull
                        && arises.test(absent)
                        && (place.seen().absent == null || !place.seen().absent.isShown())) {
                    place.seen().absent = absent;
                }
            }
        }

        private void alternative(Object one, Place place) {
            JavaType actual = one instanceof Typed typed ? typed.shown() : TypeTests.typeOf(one, execution.program());
            JavaType type = place.type();
            String key = ObservedValues.DECLARED;
            if (ContentTypes.isOpen(type) || (place.infers() && actual != null && contradicts(one, actual, type))) {
                place.seen().unknown |= actual == null || ContentTypes.isOpen(actual);
                if (!place.infers() || actual == null || ContentTypes.isOpen(actual)) {
                    return;
                }
                type = usualTypeOf(actual);
                key = describe(type);
            }
            form(one, place, type, key);
        }

        private void form(Object one, Place place, JavaType type, String key) {
            ObservedValues.Form form = place.seen().forms.computeIfAbsent(key, absent -> new ObservedValues.Form(type));
            List<Place> arguments = new ArrayList<>();
            for (JavaType argument : type.arguments()) {
                arguments.add(
                        new Place(argument, form.part(arguments.size()), place.variables(), place.infers()).resolved());
            }
            if (one instanceof Typed) {
                arguments.forEach(argument -> argument.seen().unknown |= ContentTypes.isOpen(argument.type()));
            } else if (type.isArray()) {
                execution.itemsOf(ValueSet.of(one)).forEach(item -> value(item.value(), arguments.get(0)));
            } else if (type.isClass()
                    && !type.javaClass().isEnum()
                    && !(type.arguments().isEmpty() && type.javaClass().isPlatform())) {
                Place whole = new Place(type, place.seen(), place.variables(), place.infers());
                boolean byItsClass = one instanceof Instance && !key.equals(ObservedValues.DECLARED);
                object(byItsClass ? (Instance) one : objectOf(one, whole), whole, form, arguments);
            }
        }

        /** As unchecked code can make it. */
        private boolean contradicts(Object one, JavaType actual, JavaType declared) {
            return declared.isClass()
                    && !(one instanceof Typed)
                    && Boolean.FALSE.equals(TypeTests.isInstance(
                            execution, one, declared.javaClass().internalName()))
                    && !actual.isSubtypeOf(declared.name());
        }

        /** One type for all the JDK's lists and sets, and one for its maps, so that they are merged. */
        private JavaType usualTypeOf(JavaType actual) {
            JavaType plain = actual.withNullness(Nullness.UNSPECIFIED);
            if (!plain.isClass() || !plain.javaClass().isPlatform()) {
                return plain;
            }
            JavaType collection = plain.as("java.util.Collection");
            return collection != null
                    ? execution.program().typeOf("java/util/List").withArguments(collection.arguments())
                    : Objects.requireNonNullElse(plain.as("java.util.Map"), plain);
        }

        private String describe(JavaType type) {
            return type.name() + type.arguments().stream().map(this::describe).toList();
        }

        /** The object itself; or, where less is known of it than is declared, any object of the declared type. */
        private Instance objectOf(Object one, Place place) {
            if (one instanceof Instance known && known.isOf(place.type().name())) {
                return known;
            }
            return execution.unknowns().object(place.concrete(), provenanceOf(one));
        }

        private Provenance provenanceOf(Object one) {
            Object source =
                    one instanceof Instance object ? stateOf(object).sources().get(0) : null;
            return source instanceof Provenance known ? known : Provenance.UNKNOWN;
        }

        private ObjectState stateOf(Instance object) {
            return execution.heap().stateOf(execution.heap().behind(object).get(0));
        }

        private void object(Instance object, Place place, ObservedValues.Form form, List<Place> arguments) {
            JavaClass declared = place.type().javaClass();
            Map<String, Place> variables = new HashMap<>();
            declared.parameterNames().forEach(name -> variables.put(name, arguments.get(variables.size())));
            JavaType map = kinds.mapOf(declared.asType());
            JavaType item = map != null ? map.argument(1) : kinds.elementOf(declared.asType());
            if (item != null && hasKnownItems(object)) {
                Place inner = new Place(item, form.part(ObservedValues.ITEMS), variables, place.infers()).resolved();
                List<Item> items = execution.itemsOf(ValueSet.of(object));
                if (map != null && inner.infers() && ContentTypes.isOpen(inner.type())) {
                    entries(items, form);
                }
                items.forEach(each -> value(each.value(), inner));
            } else if (item != null
                    || declared.isPlatform()
                    || (declared.isInterface()
                            && provenanceOf(object).kind().equals(Provenance.NO_NULLS)
                            && !execution.environment().isApplication(declared.internalName()))
                    || Interpreters.isFramework(declared.internalName(), jackson.classes())) {
                holder(object, arguments);
            } else {
                beans(object, place, form, variables);
            }
        }

        /** Not so for a container whose own code keeps them, or a library's that has no model. */
        private boolean hasKnownItems(Instance container) {
            JavaClass type = container.type().javaClass();
            boolean byContract = container.isOf("java.util.Map") || container.isOf("java.util.Collection");
            boolean isMade = stateOf(container).maker().isEmpty();
            return byContract
                    || (isMade
                            ? !execution.reads(type.internalName())
                            : kinds.mapOf(type.asType()) == null && UnknownValues.itemTypeOf(container.type()) != null);
        }

        private void entries(List<Item> items, ObservedValues.Form form) {
            Set<String> certain = new HashSet<>();
            for (Item entry : items) {
                if (entry.constantKey() instanceof String key) {
                    ObservedValues seen = form.entries.computeIfAbsent(key, absent -> new ObservedValues());
                    value(entry.value(), new Place(jackson.classes().objectType(), seen, Map.of(), true));
                    certain.addAll(entry.isCertain() ? List.of(key) : List.of());
                } else {
                    form.hasOtherKeys = true;
                }
            }
            certain.retainAll(Objects.requireNonNullElse(form.alwaysPut, certain));
            form.alwaysPut = certain;
        }

        /** A library's class that Jackson has a rule for, such as a page. Only what stands for its type arguments is the application's. */
        private void holder(Instance object, List<Place> arguments) {
            List<Item> items = arguments.size() == 1 ? execution.itemsOf(ValueSet.of(object)) : List.of();
            boolean known = !items.isEmpty()
                    || (execution.heap().stateOf(object).maker().isEmpty() && !execution.reads(object.className()));
            items.forEach(item -> value(item.value(), arguments.get(0)));
            for (int i = 0; i < arguments.size() && !(known && arguments.size() == 1); i++) {
                JavaType held = object.type().arguments().size() == arguments.size()
                                && ContentTypes.isOpen(arguments.get(i).type())
                        ? object.type().argument(i)
                        : arguments.get(i).concrete();
                value(execution.unknowns().of(held, provenanceOf(object)), arguments.get(i));
            }
        }

        /** The object as its own class, as each class up to the declared one, and as any subclass that it may be of. */
        private void beans(Instance object, Place place, ObservedValues.Form form, Map<String, Place> variables) {
            JavaClass declared = place.type().javaClass();
            for (JavaClass type : object.type().javaClass().lineage()) {
                if (type.isSubtypeOf(declared.name())) {
                    queue(object, type, place, form, variables);
                }
            }
            for (JavaClass type : object.isExact()
                    ? List.<JavaClass>of()
                    : subtypes.of(object.type().javaClass())) {
                if (!type.equals(object.type().javaClass()) && type.isSubtypeOf(declared.name())) {
                    JavaType subtype = Generics.seenAs(object.type(), type);
                    queue(execution.unknowns().object(subtype, provenanceOf(object)), type, place, form, variables);
                }
            }
            for (JavaClass type : declared.isAbstract() ? List.<JavaClass>of() : subtypes.adding(declared)) {
                if (mayBeOf(object, type) && !subtypes.of(declared).contains(type)) {
                    JavaType subtype = Generics.seenAs(place.concrete(), type);
                    Instance narrowed = object.isOf(type.name())
                            ? object
                            : execution.unknowns().object(subtype, provenanceOf(object));
                    if (place.infers()) {
                        form(narrowed, place, subtype, describe(subtype));
                    } else {
                        facts.noteSentAs(declared, type);
                        queue(narrowed, type, place, form, variables);
                    }
                }
            }
        }

        /** A request and a row mapper make the class that they are asked for. JPA may load any entity below it. */
        private boolean mayBeOf(Instance object, JavaClass type) {
            Object source = provenanceOf(object).kind();
            return type.equals(object.type().javaClass())
                    || (!object.isExact()
                            && type.isSubtypeOf(object.type().name())
                            && (source.equals(Entities.LOADED)
                                    ? JpaAttributes.has(type.annotations(), "Entity")
                                    : source.equals(Provenance.UNKNOWN_KIND)));
        }

        private void queue(
                Instance object, JavaClass type, Place place, ObservedValues.Form form, Map<String, Place> ofDeclared) {
            JavaClass declared = place.type().javaClass();
            Map<String, Place> variables = new HashMap<>();
            List<JavaType> passed =
                    requireNonNull(type.asType().as(declared.name())).arguments();
            for (int i = 0; i < passed.size(); i++) {
                if (passed.get(i).isVariable()) {
                    Place argument = ofDeclared.get(declared.parameterNames().get(i));
                    variables.put(passed.get(i).name(), requireNonNull(argument));
                }
            }
            boolean isWrapper = place.seen().equals(root)
                    && type.equals(declared)
                    && jackson.beanOf(type).written().stream().anyMatch(this::isOpen);
            Set<ObservedValues> bound =
                    variables.values().stream().map(Place::seen).collect(Collectors.toSet());
            if (!walked.add(List.of(object, type, bound))) {
                return;
            }
            HeapSlice slice = HeapSlice.of(List.of(ValueSet.of(object)), execution.heap());
            if ((bound.isEmpty() && !isWrapper ? walkedForAll : walked).add(List.of(slice.key(), type, bound))) {
                waiting.add(() -> {
                    execution.resume(slice.snapshot().heap().copy());
                    properties(ValueSet.of(object), type, place.seen(), isWrapper ? form : null, variables);
                });
            }
        }

        private boolean isOpen(BeanProperty property) {
            JavaType type = property.accessor().type();
            JavaType collection = type.as("java.util.Collection");
            return ContentTypes.isOpen(collection != null ? collection.argument(0) : type);
        }

        private void properties(
                ValueSet object,
                JavaClass type,
                ObservedValues whole,
                ObservedValues.@Nullable Form wrapper,
                Map<String, Place> variables) {
            Bean bean = jackson.beanOf(type);
            if (bean.value() != null) {
                ValueSet value = read(object, bean.value());
                value(value, new Place(bean.value().typeIn(type.asType()), new ObservedValues(), variables, false));
                value(value.where(NullValue.class::isInstance), new Place(type.asRawType(), whole, Map.of(), false));
                return;
            }
            for (BeanProperty property : Stream.concat(bean.written().stream(), Stream.ofNullable(bean.anyGetter()))
                    .toList()) {
                JavaType declared = property.typeIn(type.asType());
                ObservedValues seen = facts.observationOf(type, property);
                ValueSet value = declared.isPrimitive() ? ValueSet.NONE : read(object, property);
                value(value, new Place(declared, seen, variables, false));
                if (wrapper != null && isOpen(property) && !property.equals(bean.anyGetter())) {
                    ObservedValues payload = wrapper.part(new OpenProperty(property.name(), declared));
                    value(value, new Place(declared, payload, variables, true));
                }
            }
        }

        private ValueSet read(ValueSet object, BeanProperty property) {
            JavaMember accessor = property.accessor();
            return requireNonNull(execution.attempt(() -> accessor.isField()
                    ? execution.load(object, execution.program().field(accessor))
                    : execution.callMethod(object, accessor, List.of())));
        }
    }
}
