package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.code.FieldUse;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanDeserialization;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Direction;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import dev.schematic.processor.read.java.shape.walk.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The members of an object in a request: what Jackson reads. */
record RequestMembers(Typer typer, PropertyEntries properties, Jackson jackson) {
    /** What each adds, in the order of the response's properties, and then those that only a request has. */
    List<List<Type.Shape>> of(JavaType type, Bean bean, Predicate<BeanProperty> isShown) {
        BeanDeserialization reading = jackson.readingOf(type.javaClass());
        if (!reading.canMake()) {
            // If the server reads it at all, then by code that we do not see, which most likely takes what is written.
            return properties.allWritten(type, bean, bean.open(), isShown);
        }
        List<List<Type.Shape>> members = new ArrayList<>();
        for (BeanProperty declared : bean.properties()) {
            BeanProperty read = reading.property(declared.name());
            if (read != null && isShown.test(declared)) {
                members.add(properties.of(type, bean, read, Direction.READ));
            }
        }
        for (BeanProperty read : reading.properties()) {
            if (bean.property(read.name()) == null && isShown.test(read)) {
                members.add(properties.of(type, bean, read, Direction.READ));
            }
        }
        return members;
    }

    /** A class that is written as one value may still have a creator that names its parameters. */
    boolean hasNamedParameters(JavaClass javaClass) {
        BeanDeserialization reading = jackson.readingOf(javaClass);
        return reading.delegates().isEmpty()
                && reading.properties().stream().anyMatch(each -> each.creatorIndex() >= 0 && each.explicitlyNamed());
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
        JavaType value =
                setter.parameterCount() == 2 ? setter.parameters().get(1).type() : map == null ? null : map.argument(1);
        Type rest =
                value == null || value.hasVariable() ? Scalar.UNKNOWN : typer.of(value, UseSite.plain(Site.of(setter)));
        return TypeUnions.either(new Type.Shape(shape.properties(), rest), shape);
    }

    /** Many are there only to log or to refuse what is unknown. */
    private static boolean keeps(JavaMember anySetter) {
        FieldUse use = FieldUse.of(anySetter);
        return use == null || use.stores();
    }

    /**
     * What a class takes that has creators for the whole value; null where it has none.
     *
     * @param own what it takes by its properties, or as its {@code @JsonValue} is written
     */
    @Nullable
    Type ofDelegates(JavaType type, Bean bean, Supplier<Type> own) {
        BeanDeserialization reading = jackson.readingOf(type.javaClass());
        List<Type> forms = new ArrayList<>();
        boolean takesOwn = reading.takesProperties() && bean.value() == null;
        for (JavaMember delegate : reading.delegates()) {
            JavaType taken = reading.builder() == null ? type.typeOf(delegate) : delegate.type();
            Type form = typer.ofValue(taken, UseSite.of(bean.site(), jackson.select(delegate.annotations())));
            if (form == Scalar.UNKNOWN) {
                // The creator's code decides, and most likely takes what the class writes.
                return bean.value() != null ? own.get() : form;
            }
            boolean isBean = form instanceof Type.Named
                    && !taken.isEnum()
                    && jackson.beanOf(taken.javaClass()).value() == null;
            // No validator sees the delegate, but only what the creator makes of it.
            Type spelt = isBean ? typer.ofBean(taken, Variant.PLAIN) : null;
            forms.add(spelt instanceof Type.Shape shape ? RequestPresence.unvalidated(shape) : form);
            // The type checker takes no value of an interface for a map, so the class's own form stands beside one.
            boolean takesAnyMap = form instanceof Type.MapOf map && map.value() == Scalar.UNKNOWN;
            takesOwn = !isBean && (takesOwn || (takesAnyMap && !bean.written().isEmpty()));
        }
        if (takesOwn && !forms.isEmpty()) {
            forms.add(own.get());
        }
        return forms.isEmpty() ? null : TypeUnions.of(forms);
    }
}
