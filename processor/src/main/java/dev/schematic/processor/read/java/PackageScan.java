package dev.schematic.processor.read.java;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.spring.Controllers;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** The types of a package that can be data, from sources and jars alike. */
final class PackageScan {
    private static final List<String> EXTENSIONS = List.of(
            "jakarta.servlet.",
            "jakarta.validation.",
            "org.springframework.web.",
            "org.springframework.core.",
            "org.springframework.format.");

    private PackageScan() {}

    static List<JavaClass> of(String packageName, JavaClasses classes) {

        List<JavaClass> found = new ArrayList<>();
        for (PackageElement element : classes.elements().getAllPackageElements(packageName)) {
            collect(element, classes, found);
        }
        return found;
    }

    /** The data and the controllers of a package and all below it: in the project, and in the jars that have classes in it. */
    static List<JavaClass> ofTree(String root, List<JavaClass> projectClasses, JavaClasses classes) {
        Set<String> names = new TreeSet<>(List.of(root));
        projectClasses.forEach(type -> names.add(type.packageName()));
        names.addAll(LibraryPackages.below(root, classes));
        return names.stream()
                .filter(name -> name.equals(root) || name.startsWith(root + "."))
                .flatMap(name -> dataOf(name, classes).stream())
                .toList();
    }

    private static List<JavaClass> dataOf(String packageName, JavaClasses classes) {
        return of(packageName, classes).stream()
                .filter(type ->
                        Controllers.isController(type) ? isOwnServer(type) : !isService(type) && !isUploadForm(type))
                .toList();
    }

    private static void collect(Element container, JavaClasses classes, List<JavaClass> found) {
        for (TypeElement element : ElementFilter.typesIn(container.getEnclosedElements())) {
            JavaClass type = classes.of(element);
            if (!type.is(Modifier.PRIVATE) && element.getKind() != ElementKind.ANNOTATION_TYPE) {
                if (!isMachinery(type)) {
                    found.add(type);
                }
                collect(element, classes, found);
            }
        }
    }

    /** A Feign client has mappings too, for a server that the application calls. */
    private static boolean isOwnServer(JavaClass type) {
        return type.annotations().all().stream()
                .noneMatch(annotation -> annotation.simpleName().equals("FeignClient"));
    }

    /** Spring binds it from a multipart request, so it is never JSON. */
    private static boolean isUploadForm(JavaClass type) {
        return type.members(ElementKind.FIELD).stream()
                .map(field -> requireNonNullElse(Wrappers.elementOf(field.type()), field.type()))
                .anyMatch(Wrappers::isFile);
    }

    /** A whole application has much that is no data: exceptions, services, repositories and extensions of Spring. */
    private static boolean isService(JavaClass type) {
        boolean behaviour = type.isInterface()
                && !type.is(Modifier.SEALED)
                && type.annotations().all().stream()
                        .noneMatch(annotation -> annotation.simpleName().startsWith("Json"));
        return behaviour
                || type.isSubtypeOf("java.lang.Throwable")
                || type.ancestors().keySet().stream()
                        .anyMatch(ancestor -> EXTENSIONS.stream().anyMatch(ancestor::startsWith));
    }

    /** Builders, marker interfaces, Spring's beans and Jackson's extensions lie among the data. They are still read where data uses them. */
    private static boolean isMachinery(JavaClass type) {
        boolean builder = type.element().getNestingKind() == NestingKind.MEMBER
                && (type.simpleName().endsWith("Builder") || type.simpleName().endsWith("BuilderImpl"))
                && type.members(ElementKind.METHOD).stream()
                        .anyMatch(method -> method.name().equals("build"));
        boolean marker = type.isInterface()
                && !type.is(Modifier.SEALED)
                && type.members(ElementKind.METHOD).isEmpty()
                && type.annotations().isEmpty()
                && type.ancestors().isEmpty();
        return builder
                || marker
                || (!type.annotations().isEmpty() && Controllers.isOtherBean(type))
                || type.ancestors().values().stream()
                        .anyMatch(ancestor -> JacksonClasses.owns(ancestor.javaClass())
                                && !ancestor.simpleName().endsWith("Serializable"));
    }
}
