package dev.schematic.processor.read.java.code.run;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.ObjectState;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.kotlin.KotlinNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Makes the values that come from outside the readable code, by their declared types. */
public final class UnknownValues {
    /** What holds nothing that could be null, and cannot be changed. */
    private static final Pattern PLAIN = Pattern.compile(
            "java\\.(lang\\.(String|Boolean|Character|Byte|Short|Integer|Long|Float|Double|Number)|math\\.\\w+|time\\.\\w+|util\\.(UUID|Date|Locale))");

    private static final List<String> OF_AT_MOST_ONE =
            List.of("java.util.Optional", "reactor.core.publisher.Mono", "org.springframework.http.HttpEntity");
    private static final List<String> OF_ONE =
            List.of("java.util.concurrent.CompletionStage", "java.util.concurrent.Future");
    private static final List<String> OF_MANY = List.of(
            "java.lang.Iterable",
            "java.util.Iterator",
            "java.util.Spliterator",
            "java.util.stream.Stream",
            "org.reactivestreams.Publisher",
            KotlinNames.FLOW);
    private static final List<String> CONTAINERS =
            Stream.of(OF_AT_MOST_ONE, OF_ONE, OF_MANY).flatMap(List::stream).toList();

    private final Execution execution;
    private final Map<JavaClass, Opacity> opacities = new HashMap<>();

    UnknownValues(Execution execution) {
        this.execution = execution;
    }

    /** Some value of the type that is not null. */
    public ValueSet of(JavaType type, Provenance provenance) {
        return of(type, provenance, site());
    }

    /** The place tells the object apart from the others that a loop makes. */
    public ValueSet of(JavaType type, Provenance provenance, Object place) {
        if (!type.isClass() && !type.isArray()) {
            return type.isPrimitive() || type.isVoid()
                    ? ValueSet.UNKNOWN
                    : of(execution.program().classes().objectType(), provenance, place);
        }
        boolean known = !provenance.kind().equals(Provenance.UNKNOWN_KIND)
                && !provenance.kind().equals(Provenance.NO_NULLS);
        Opacity opacity = type.isClass() && type.arguments().isEmpty()
                ? opacities.computeIfAbsent(type.javaClass(), this::opacityOf)
                : Opacity.NONE;
        boolean isOpaque = opacity == Opacity.PLAIN || (opacity == Opacity.FOREIGN && !known);
        return ValueSet.of(
                isOpaque ? new UnknownValue(type.javaClass().binaryName()) : object(type, provenance, place));
    }

    /** Whether there is anything to keep track of in an unknown object of a class. */
    private enum Opacity {
        PLAIN,
        /** It is a library's, and nothing is known of what it holds. */
        FOREIGN,
        NONE
    }

    private Opacity opacityOf(JavaClass type) {
        boolean foreign = !execution.environment().computes()
                && !type.name().equals("java.lang.Object")
                && itemTypeOf(type.asType()) == null
                && !type.isSubtypeOf("java.util.Map")
                && !execution.environment().isApplication(type.internalName());
        return PLAIN.matcher(type.name()).matches() ? Opacity.PLAIN : foreign ? Opacity.FOREIGN : Opacity.NONE;
    }

    /** Some object of the type, whose fields can be read and written. */
    public Instance object(JavaType type, Provenance provenance) {
        return object(type, provenance, site());
    }

    /** The same, or null unless the type says otherwise. */
    public ValueSet orNull(JavaType type, Provenance provenance) {
        return withNull(of(type, provenance), type, null, provenance);
    }

    /** What a field may hold in any object. */
    ValueSet anyIn(FieldRef field, Provenance provenance) {
        Program program = execution.program();
        return orNull(field.typeIn(program.classes().objectType(), program), provenance);
    }

    Object site() {
        return Objects.requireNonNullElse(execution.position(), UnknownValue.ANY);
    }

    private Instance object(JavaType type, Provenance provenance, Object place) {
        boolean exact = type.isClass() && type.javaClass().is(Modifier.FINAL);
        JavaType plain = type.withNullness(Nullness.UNSPECIFIED);
        Instance instance = new Instance(Program.classNameOf(type), plain, exact, new Instance.Site(place, null), null);
        execution.heap().put(instance, ObjectState.from(provenance));
        return instance;
    }

    /** Adds null, unless the type, the method that gives the value, or the provenance rules it out. */
    ValueSet withNull(ValueSet value, JavaType type, @Nullable JavaMember method, Provenance provenance) {
        if (type.nullness() == Nullness.NULLABLE) {
            Supplier<String> step = () -> "what comes from " + provenance.maker() + " is marked as nullable";
            return value.or(new NullValue(NullValue.Kind.SHOWN, provenance.position(), step));
        }
        boolean present = type.nullness() != Nullness.UNSPECIFIED
                || type.isPrimitive()
                || provenance.kind().equals(Provenance.NO_NULLS)
                || (method != null && (isNeverNull(type) || isInNonNullApi(method)));
        Supplier<String> step = () -> "nothing rules out null from " + provenance.maker();
        return present ? value : value.or(NullValue.notRuledOut(provenance.position(), step));
    }

    /** These have a way of their own to be empty. */
    private static boolean isNeverNull(JavaType type) {
        return Stream.of("java.util.Optional", "java.util.stream.BaseStream", "org.reactivestreams.Publisher")
                .anyMatch(type::isSubtypeOf);
    }

    private static boolean isInNonNullApi(JavaMember method) {
        return !method.type().isVariable()
                && method.owner().packageAnnotations().all().stream()
                        .anyMatch(annotation -> annotation.simpleName().equals("NonNullApi"));
    }

    public ValueSet fieldOf(Instance instance, Provenance provenance, FieldRef field) {
        JavaType type = field.typeIn(instance.type(), execution.program());
        ValueSet value = withNull(of(type, provenance, field), type, null, provenance);
        return value.via(null, () -> "that is in " + field.describe());
    }

    /** What a container holds by its type; none for any other object. */
    public List<Item> itemsOf(Instance container, Provenance provenance, boolean mayHoldNull) {
        JavaType type = container.type();
        Object place = List.of(container.className(), type.arguments());
        Function<JavaType, ValueSet> any = held -> mayHoldNull || held.nullness() == Nullness.NULLABLE
                ? withNull(of(held, provenance, place), held, null, provenance)
                : of(held, provenance, place);
        JavaType map = type.as("java.util.Map");
        JavaType atMostOne = argumentOf(type, OF_AT_MOST_ONE);
        JavaType one = argumentOf(type, OF_ONE);
        JavaType many = type.isArray() ? type.argument(0) : argumentOf(type, OF_MANY);
        if (map != null) {
            ValueSet key = of(map.argument(0), provenance, List.of(place));
            return List.of(new Item(key, any.apply(map.argument(1)), Item.Presence.REPEATED, null));
        } else if (atMostOne != null) {
            return Items.someOf(Items.just(of(atMostOne, provenance, place)));
        } else if (one != null) {
            return Items.just(withNull(of(one, provenance, place), one, null, provenance));
        } else if (many != null && type.isSubtypeOf("org.reactivestreams.Publisher")) {
            return List.of(Item.repeated(of(many, provenance, place)));
        }
        JavaType held = many != null || !type.name().equals("java.lang.Object") ? many : type;
        return held == null ? List.of() : List.of(Item.repeated(any.apply(held)));
    }

    /** The type of the items of an array, a collection, a stream, an optional or a future; null for any other type. */
    public static @Nullable JavaType itemTypeOf(JavaType type) {
        return type.isArray() ? type.argument(0) : argumentOf(type, CONTAINERS);
    }

    private static @Nullable JavaType argumentOf(JavaType type, List<String> classNames) {
        for (String className : classNames) {
            JavaType seen = type.as(className);
            if (seen != null) {
                return seen.argument(0);
            }
        }
        return null;
    }
}
