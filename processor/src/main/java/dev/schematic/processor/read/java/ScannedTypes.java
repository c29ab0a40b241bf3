package dev.schematic.processor.read.java;

import dev.schematic.processor.model.Reachable;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.spring.Controllers;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;

/** Tells the data and the controllers in a selected package from all else. What data uses is read in any case. */
final class ScannedTypes {
    /** What extends a class of these is a part of the framework. */
    private static final List<String> FRAMEWORKS = List.of(
            "com.baomidou.mybatisplus.core.mapper.",
            "com.baomidou.mybatisplus.extension.service.",
            "com.querydsl.",
            "jakarta.servlet.",
            "jakarta.validation.",
            "java.lang.Throwable",
            "org.jooq.Table",
            "org.springframework.core.",
            "org.springframework.data.repository.",
            "org.springframework.format.",
            "org.springframework.http.HttpEntity",
            "org.springframework.http.converter.",
            "org.springframework.web.");

    /** On a class or a supertype. */
    private static final List<String> ROLES = List.of(
            "jakarta.persistence.metamodel.StaticMetamodel",
            "jakarta.ws.rs.Path",
            "org.apache.ibatis.annotations.Mapper",
            "org.mapstruct.Mapper",
            "org.springframework.boot.context.properties.ConfigurationProperties");

    private static final Set<String> OBJECT_METHODS = Set.of("equals", "hashCode", "toString", "canEqual", "compareTo");

    private ScannedTypes() {}

    static List<JavaClass> wantedAmong(List<JavaClass> found) {
        List<JavaClass> wanted = found.stream().filter(ScannedTypes::isWanted).toList();
        Set<JavaClass> forms = formsAmong(
                wanted.stream().filter(type -> !Controllers.isController(type)).toList());
        return wanted.stream().filter(type -> !forms.contains(type)).toList();
    }

    private static boolean isWanted(JavaClass type) {
        if (type.has(Selection.SOURCE) || isBuilder(type) || Controllers.isOtherBean(type)) {
            return false;
        } else if (Controllers.isController(type)) {
            // A Feign client has mappings too, for a server that the application calls.
            return type.annotations().all().stream()
                    .noneMatch(annotation -> annotation.simpleName().equals("FeignClient"));
        }
        return !isExtension(type) && !isBehaviour(type);
    }

    private static boolean isBuilder(JavaClass type) {
        return type.element().getNestingKind() == NestingKind.MEMBER
                && (type.simpleName().endsWith("Builder") || type.simpleName().endsWith("BuilderImpl"))
                && type.method("build", 0) != null;
    }

    private static boolean isExtension(JavaClass type) {
        return type.lineage().stream()
                .anyMatch(each -> ROLES.stream().anyMatch(each::has) || (!each.equals(type) && isFramework(each)));
    }

    private static boolean isFramework(JavaClass type) {
        return FRAMEWORKS.stream().anyMatch(type.name()::startsWith)
                || (JacksonClasses.owns(type) && !type.simpleName().endsWith("Serializable"));
    }

    /** A plain interface, or a class with methods and no property, such as a hand-written mapper or repository. */
    private static boolean isBehaviour(JavaClass type) {
        if (type.isRecord() || type.isEnum() || type.is(Modifier.SEALED) || speakOfJson(type.annotations())) {
            return false;
        } else if (type.isInterface()) {
            return true;
        }
        List<JavaMember> members = type.lineage().stream()
                .filter(each -> !each.isObject())
                .flatMap(each -> each.members().stream())
                .toList();
        return members.stream().noneMatch(ScannedTypes::isProperty)
                && type.lineage().stream().noneMatch(each -> speakOfJson(each.annotations()))
                && members.stream()
                        .anyMatch(member -> member.kind() == ElementKind.METHOD
                                && !member.is(Modifier.PRIVATE)
                                && !OBJECT_METHODS.contains(member.name()));
    }

    private static boolean isProperty(JavaMember member) {
        if (speakOfJson(member.annotations())) {
            return true;
        } else if (member.is(Modifier.STATIC) || !member.is(Modifier.PUBLIC)) {
            return false;
        }
        return member.isField()
                || (member.parameterCount() == 0 && member.name().matches("(get|is).+"))
                || (member.parameterCount() == 1 && member.name().matches("set.+"));
    }

    private static boolean speakOfJson(Annotations annotations) {
        return annotations.all().stream()
                .anyMatch(annotation -> annotation.simpleName().startsWith("Json"));
    }

    /** What holds a file, however deep, Spring binds from a multipart request. It is never JSON. */
    private static Set<JavaClass> formsAmong(List<JavaClass> types) {
        Map<JavaClass, List<JavaClass>> holders = new HashMap<>();
        List<JavaClass> withFiles = new ArrayList<>();
        for (JavaClass type : types) {
            for (JavaType held : heldBy(type)) {
                if (Wrappers.isFile(held)) {
                    withFiles.add(type);
                } else if (held.isClass()) {
                    holders.computeIfAbsent(held.javaClass(), absent -> new ArrayList<>())
                            .add(type);
                }
            }
        }
        return Reachable.from(withFiles, form -> holders.getOrDefault(form, List.of()));
    }

    /** The types of its fields, and their arguments. */
    private static List<JavaType> heldBy(JavaClass type) {
        return type.instanceFields().stream()
                .filter(field -> !field.annotations().has("com.fasterxml.jackson.annotation.JsonIgnore"))
                .flatMap(field -> Stream.concat(Stream.of(field.type()), field.type().arguments().stream()))
                .toList();
    }
}
