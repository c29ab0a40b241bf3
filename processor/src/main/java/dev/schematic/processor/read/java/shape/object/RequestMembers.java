package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Expr;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.MethodBody;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.BeanReading;
import dev.schematic.processor.read.java.jackson.Direction;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.Use;
import dev.schematic.processor.read.java.shape.walk.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The members of an object in a request: what Jackson reads, and what a response has that it passes over. */
final class RequestMembers {
    private final Typer typer;
    private final PropertyEntries properties;
    private final Jackson jackson;

    RequestMembers(Typer typer, PropertyEntries properties, Jackson jackson) {
        this.typer = typer;
        this.properties = properties;
        this.jackson = jackson;
    }

    /** What each adds, in the order of the response's properties, and then those that only a request has. */
    List<List<Type.Shape>> of(JavaType type, Bean bean, Predicate<BeanProperty> isShown) {
        BeanReading reading = jackson.readingOf(type.javaClass());
        List<List<Type.Shape>> members = new ArrayList<>();
        if (!reading.canMake()) {
            // If the server reads it at all, then by code that we do not see, which most likely takes what is written.
            bean.open().stream()
                    .filter(isShown)
                    .forEach(property -> members.add(properties.of(type, bean, property, Direction.WRITE)));
            return members;
        }
        for (BeanProperty declared : bean.properties()) {
            BeanProperty read = reading.property(declared.name());
            if (read != null && isShown.test(declared)) {
                members.add(properties.of(type, bean, read, Direction.READ));
            } else if (isShown.test(declared)
                    && bean.open(declared.name()) != null
                    && isPassedOver(declared, type.javaClass())) {
                members.add(unread(type, bean, declared));
            }
        }
        for (BeanProperty read : reading.properties()) {
            if (bean.property(read.name()) == null && isShown.test(read)) {
                members.add(properties.of(type, bean, read, Direction.READ));
            }
        }
        return members;
    }

    /** A strict mapper refuses a property that it does not read, unless an annotation has told it of that. */
    private boolean isPassedOver(BeanProperty unread, JavaClass made) {
        if (!jackson.settings().isOn(JacksonFeature.FAIL_ON_UNKNOWN_PROPERTIES)) {
            return true;
        }
        BeanReading reading = jackson.readingOf(made);
        JavaClass taker = reading.builder() != null ? reading.builder() : made;
        Annotation ignored = jackson.annotationsOf(taker).find("JsonIgnoreProperties");
        return reading.anySetter() != null
                || (ignored != null
                        && (ignored.flag("ignoreUnknown", false)
                                || ignored.texts("value").contains(unread.name())))
                || (taker.isSubtypeOf(unread.accessor().owner().name())
                        && !unread.json().only("JsonProperty", "JsonGetter").isEmpty());
    }

    /**
     * An object with what its {@code @JsonAnySetter} keeps. The type checker takes no value of an interface for an open
     * object, so the closed one stands beside it.
     */
    Type withOthers(JavaType type, Type object) {
        JavaMember setter = jackson.readingOf(type.javaClass()).anySetter();
        if (setter == null || !(object instanceof Type.Shape shape) || shape.rest() != null || !keeps(setter)) {
            return object;
        }
        JavaType map = setter.type().as("java.util.Map");
        JavaType value = setter.parameterCount() == 2
                ? setter.parameters().get(1).type()
                : map == null ? null : map.arguments().get(1);
        Type rest = value == null || value.hasVariable() ? Scalar.UNKNOWN : typer.of(value, Use.plain(Site.of(setter)));
        return TypeUnions.of(List.of(new Type.Shape(shape.properties(), rest), shape));
    }

    /** Many are there only to log or to refuse what is unknown. */
    private static boolean keeps(JavaMember anySetter) {
        MethodBody body = anySetter.body();
        return body == null
                || body.flattened().stream()
                        .anyMatch(expression -> expression instanceof Expr.Call call
                                && call.name().matches("(put|add|set).*"));
    }

    /**
     * What a class takes that has creators for the whole value; null where it has none.
     *
     * @param own what it takes by its properties, or as its {@code @JsonValue} is written
     */
    @Nullable
    Type ofDelegates(JavaType type, Bean bean, Supplier<Type> own) {
        BeanReading reading = jackson.readingOf(type.javaClass());
        List<Type> forms = new ArrayList<>();
        boolean takesOwn = reading.takesProperties() && bean.value() == null;
        for (JavaMember delegate : reading.delegates()) {
            JavaType taken = reading.builder() == null ? type.typeOf(delegate) : delegate.type();
            Type form = typer.ofValue(taken, Use.of(Site.of(bean.javaClass()), jackson.select(delegate.annotations())));
            if (form == Scalar.UNKNOWN) {
                // The creator's code decides, and most likely takes what the class writes.
                return bean.value() != null ? own.get() : form;
            }
            boolean isBean = form instanceof Type.Named
                    && !taken.javaClass().isEnum()
                    && jackson.beanOf(taken.javaClass()).value() == null;
            forms.add(isBean ? withUnread(typer.ofBean(taken, Variant.PLAIN), form, taken, type, bean) : form);
            // The type checker takes no value of an interface for a map, so the class's own form stands beside one.
            takesOwn = !isBean
                    && (takesOwn
                            || (form instanceof Type.MapOf map
                                    && map.value() == Scalar.UNKNOWN
                                    && !bean.written().isEmpty()));
        }
        if (takesOwn && !forms.isEmpty()) {
            forms.add(own.get());
        }
        return forms.isEmpty() ? null : TypeUnions.of(forms);
    }

    /** No validator sees the delegate, but only what the creator makes of it. */
    private Type withUnread(Type delegate, Type named, JavaType taken, JavaType type, Bean bean) {
        if (!(delegate instanceof Type.Shape shape)) {
            return named;
        }
        Alternatives shapes = new Alternatives();
        shapes.add(List.of(new Type.Shape(
                shape.properties().stream().map(Acceptance::unvalidated).toList(), shape.rest())));
        bean.open().stream()
                .filter(property ->
                        shape.property(property.name()) == null && isPassedOver(property, taken.javaClass()))
                .forEach(property -> shapes.add(unread(type, bean, property)));
        return shapes.toType();
    }

    /** It stays, so that a value that was fetched can be sent back as it is. */
    private List<Type.Shape> unread(JavaType type, Bean bean, BeanProperty property) {
        List<Type.Shape> shapes = new ArrayList<>();
        for (Type.Shape shape : properties.of(type, bean, property, Direction.WRITE)) {
            shapes.add(new Type.Shape(
                    shape.properties().stream()
                            .map(entry -> Acceptance.unvalidated(entry.withConstraints(List.of()))
                                    .withOptional(true)
                                    .withDoc(new Doc(entry.doc().text(), "The server does not read this.")))
                            .toList(),
                    shape.rest()));
        }
        return shapes;
    }
}
