package dev.schematic.processor.read.java.settings.reader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.ClassLocations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaType;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The classes in the application's other modules that may set Jackson up. A compiler lists no class path, so a module is
 * found through a class of its that the project's components name.
 */
final class SiblingConfigurations {
    private final JavaClasses classes;
    private final String root;
    private final Set<String> named = new HashSet<>();
    private final Set<String> searched = new HashSet<>();
    private final Set<String> found = new TreeSet<>();

    /** The modules of one application have the first two steps of their packages in common. */
    private SiblingConfigurations(JavaClass application) {
        classes = application.classes();
        root = application.packageName().replaceFirst("^([^.]+\\.[^.]+)\\..*", "$1") + ".";
    }

    static List<JavaClass> of(JavaClass application, Collection<JavaClass> components) {
        SiblingConfigurations siblings = new SiblingConfigurations(application);
        for (JavaClass component : components) {
            siblings.namedBy(component).forEach(siblings::searchAround);
        }
        return siblings.found.stream()
                .map(siblings.classes::findInternal)
                .filter(type -> type != null && !type.isOwn())
                .toList();
    }

    /** The classes of other modules that a component names. */
    private List<String> namedBy(JavaClass component) {
        Set<String> names = new TreeSet<>();
        component.ancestors().values().forEach(ancestor -> note(ancestor, names));
        for (Annotation annotation : component.annotations().all()) {
            for (String member : List.of("value", "scanBasePackageClasses", "basePackageClasses")) {
                classes.listedIn(annotation, member).forEach(listed -> note(listed.asType(), names));
            }
        }
        component.members().forEach(member -> note(member.type(), names));
        return List.copyOf(names);
    }

    private void note(JavaType type, Set<String> names) {
        type.arguments().forEach(argument -> note(argument, names));
        if (type.isClass() && type.name().startsWith(root) && !type.javaClass().isOwn()) {
            names.add(type.name());
        }
    }

    private void searchAround(String className) {
        JavaClass sibling = named.add(className) ? classes.find(className) : null;
        if (sibling != null) {
            URI file = ClassLocations.of(sibling);
            String place = file == null ? "" : file.toString();
            int end = place.lastIndexOf("/" + root.replace('.', '/'));
            if (end > 0 && searched.add(place.substring(0, end))) {
                search(place.substring(0, end));
            }
        }
    }

    /** The place is a folder's address, or a jar's with its {@code !}. */
    private void search(String place) {
        boolean isJar = place.startsWith("jar:") && place.endsWith("!");
        try (FileSystem jar = isJar
                ? FileSystems.newFileSystem(Path.of(URI.create(place.substring("jar:".length(), place.length() - 1))))
                : null) {
            Path top = jar != null ? jar.getPath("/") : Path.of(URI.create(place));
            try (Stream<Path> files = Files.walk(top.resolve(root.replace('.', '/')))) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".class")).toList()) {
                    // Looking at the bytes spares the compiler from loading every class.
                    String bytes = Files.readString(file, ISO_8859_1);
                    if (bytes.contains("org/springframework/")
                            && bytes.contains("ackson")
                            && !bytes.contains("web/bind/annotation/")) {
                        found.add(top.relativize(file)
                                .toString()
                                .replace('\\', '/')
                                .replaceFirst("\\.class$", ""));
                    }
                }
            }
        } catch (IOException | RuntimeException unreadable) {
            // It is then as unseen as a module that nothing names.
        }
    }
}
