package dev.schematic.processor.read.java.application;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the declaration of an annotation says of its members: their defaults, and Spring's {@code @AliasFor}. */
record AnnotationType(String name, List<Alias> aliases, Map<String, Object> defaults) {
    /** A member that stands for an attribute of an annotation, be it this one or one that it carries. */
    record Alias(String member, String annotation, String attribute) {}

    private record Known(Map<String, AnnotationType> byName) {}

    static AnnotationType named(String name, JavaClasses classes) {
        return classes.shared(Known.class, absent -> new Known(new HashMap<>()))
                .byName()
                .computeIfAbsent(name, absent -> read(name, classes));
    }

    private static AnnotationType read(String name, JavaClasses classes) {
        AnnotationType read = new AnnotationType(name, new ArrayList<>(), new HashMap<>());
        JavaClass type = classes.find(name);
        for (JavaMember member : type == null ? List.<JavaMember>of() : type.members()) {
            Annotation alias = member.annotations().find("org.springframework.core.annotation.AliasFor");
            if (alias != null) {
                JavaClass target = requireNonNullElse(classes.namedIn(alias, "annotation"), member.owner());
                String attribute = alias.text("attribute", alias.text("value", member.name()));
                read.aliases.add(new Alias(member.name(), target.name(), attribute));
            }
            Object value = Annotation.defaultOf(member);
            if (value != null) {
                read.defaults.put(member.name(), value);
            }
        }
        return read;
    }

    /** The member, and then those of this annotation that stand for it. */
    List<String> namesOf(String member) {
        List<String> names = new ArrayList<>(List.of(member));
        for (Alias alias : aliases) {
            if (alias.annotation().equals(name) && alias.attribute().equals(member)) {
                names.add(alias.member());
            }
        }
        return names;
    }
}
