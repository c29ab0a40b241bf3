package dev.schematic.processor.read.java.flow;

import dev.schematic.processor.read.java.code.Interpreters;
import dev.schematic.processor.read.java.constraint.ConstraintAnnotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** What following all handlers has shown of the properties: which can be null in an answer, and what is done with a request's. */
public final class FlowFacts {
    private record Key(JavaClass bean, String property) {}

    private final Map<Key, ObservedValues> sent = new LinkedHashMap<>();
    private final Set<JavaMember> tested = new HashSet<>();
    private final Set<JavaMember> demanded = new HashSet<>();
    private final Set<JavaClass> bound = new HashSet<>();
    private final Set<JavaMember> overwritten = new HashSet<>();
    private final Set<List<JavaClass>> substitutes = new HashSet<>();

    ObservedValues observationOf(JavaClass bean, BeanProperty property) {
        return sent.computeIfAbsent(new Key(bean, property.name()), absent -> new ObservedValues());
    }

    /** The property's type with the nulls that reach an answer in it; null where no endpoint sends it. */
    public @Nullable JavaType sentTypeOf(JavaType type, JavaClass bean, BeanProperty property) {
        ObservedValues seen = sent.get(new Key(bean, property.name()));
        if (seen == null) {
            return null;
        }
        boolean overruled = sendsNullDespiteConstraints(bean, property);
        return seen.withNulls(
                overruled ? type.withNullness(Nullness.UNSPECIFIED) : type, property.typeIn(bean.asType()));
    }

    /** Whether the code tests for null what a request has put in the field, and goes on without it. */
    public boolean isTested(JavaMember field) {
        return tested.contains(field) && !demanded.contains(field);
    }

    /** Whether the code assigns the field in an object that a request has brought. */
    public boolean isOverwritten(JavaMember field) {
        return overwritten.contains(field);
    }

    /** Some handler fails where a request leaves the field null. */
    public void noteDemanded(JavaMember field) {
        demanded.add(field);
    }

    /** Some handler takes the type from a request, and with it the types of its fields. */
    public void noteBound(JavaType taken) {
        for (Deque<JavaType> open = new ArrayDeque<>(List.of(taken)); !open.isEmpty(); ) {
            JavaType type = open.remove();
            open.addAll(type.arguments());
            JavaClass bean = type.isClass() ? type.javaClass() : null;
            if (bean != null
                    && !bean.isPlatform()
                    && !Interpreters.isFramework(bean.internalName(), bean.classes())
                    && bound.add(bean)) {
                bean.lineage().stream()
                        .flatMap(owner -> owner.members(ElementKind.FIELD).stream())
                        .filter(field -> !field.is(Modifier.STATIC))
                        .forEach(field -> open.add(field.type()));
            }
        }
    }

    /** Whether requests fill the class. Its constraints are then for those, and say nothing of what other code puts in it. */
    boolean isForm(JavaClass bean) {
        return bound.contains(bean);
    }

    public boolean isConstrainedOnlyAsForm(JavaClass bean, BeanProperty property) {
        return isForm(bean) && ConstraintAnnotations.areAllThatRuleOutNull(property.withBacking());
    }

    public boolean sendsNullDespiteConstraints(JavaClass bean, BeanProperty property) {
        ObservedValues seen = sent.get(new Key(bean, property.name()));
        return seen != null && seen.absent != null && isConstrainedOnlyAsForm(bean, property);
    }

    /** Whether some property that is declared as the class can hold the subclass in an answer. */
    public boolean isSentAs(JavaClass declared, JavaClass subclass) {
        return substitutes.contains(List.of(declared, subclass));
    }

    void noteSentAs(JavaClass declared, JavaClass subclass) {
        substitutes.add(List.of(declared, subclass));
    }

    void noteTested(JavaMember field) {
        tested.add(field);
    }

    void noteOverwritten(JavaMember field) {
        overwritten.add(field);
    }

    /** Shows each property that an endpoint sends, by its class and its name in JSON. */
    public void forEachSent(BiConsumer<JavaClass, Map.Entry<String, ObservedValues>> visitor) {
        sent.forEach((key, seen) -> visitor.accept(key.bean(), Map.entry(key.property(), seen)));
    }
}
