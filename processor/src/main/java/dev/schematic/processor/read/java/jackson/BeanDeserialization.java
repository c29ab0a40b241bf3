package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How Jackson makes an object of a class from a request.
 *
 * @param properties each with the creator's parameter, the setter, the field or the builder's method that takes it
 * @param delegates the parameters of creators that take the whole JSON value
 * @param takesProperties whether it can be made from its properties, beside any delegate
 * @param builder null where the class is made directly
 * @param anySetter the field, method or creator's parameter that takes all other properties; null where there is none
 */
public record BeanDeserialization(
        List<BeanProperty> properties,
        List<JavaMember> delegates,
        boolean takesProperties,
        @Nullable JavaClass builder,
        @Nullable JavaMember anySetter) {

    static BeanDeserialization of(Jackson jackson, JavaClass javaClass) {
        JsonAnnotations own = jackson.annotationsOf(javaClass);
        JavaClass builder = jackson.named(own.find("JsonDeserialize"), "builder");
        JavaClass taker = builder != null ? builder : javaClass;
        JsonAnnotations annotations = jackson.annotationsOf(taker);
        String ofBuilder = annotations.text("JsonPOJOBuilder", "withPrefix", "with");
        String prefix = builder == null ? "set" : own.text("JsonDeserialize", "builderPrefix", ofBuilder);
        AccessorCollector collector = new AccessorCollector(jackson, taker, Direction.READ, prefix);

        List<BeanProperty> properties = new ArrayList<>();
        new PropertyNames(jackson, annotations).of(collector.groups()).forEach((name, group) -> {
            BeanProperty property = group.allows(Direction.READ) && annotations.accepts(name)
                    ? group.toProperty(name, javaClass, JsonAnnotations.NONE)
                    : null;
            if (property != null
                    && (!javaClass.isEnum() || property.creatorIndex() >= 0)
                    && !Bean.isLeftOut(jackson, javaClass, property)) {
                properties.add(property);
            }
        });
        Creators.Choice creators = collector.creators();
        boolean takesProperties = creators.hasDefault() || creators.byProperties() != null;
        JavaMember anySetter = anySetterOf(jackson, taker, creators.byProperties());
        return new BeanDeserialization(properties, creators.delegates(), takesProperties, builder, anySetter);
    }

    private static @Nullable JavaMember anySetterOf(
            Jackson jackson, JavaClass taker, Creators.@Nullable Creator creator) {
        List<JavaMember> members = new ArrayList<>(
                creator == null ? List.of() : creator.executable().parameters());
        members.addAll(taker.allMembers());
        MixIns mixIns = jackson.mixInsOf(taker);
        for (JavaMember member : members) {
            if (mixIns.on(member).isOn("JsonAnySetter")) {
                return member;
            }
        }
        return null;
    }

    /** False for an interface, or a class with no constructor that Jackson can call. */
    public boolean canMake() {
        return takesProperties || !delegates.isEmpty();
    }

    public @Nullable BeanProperty property(String name) {
        return Bean.find(properties, name);
    }
}
