package dev.schematic.processor.read.java.application;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.ResourceFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** The auto-configurations that this module and the jars list, but for the known starters'. */
final class AutoConfigurations {
    static final String PACKAGE = "org.springframework.boot.autoconfigure.";
    static final String ENABLE = PACKAGE + "EnableAutoConfiguration";

    private static final String LIST = "META-INF/spring/" + PACKAGE + "AutoConfiguration.imports";

    private final ClassHeaders headers;
    private final SortedSet<String> listed = new TreeSet<>();

    AutoConfigurations(ClassHeaders headers) {
        this.headers = headers;
    }

    void readLists(ResourceFiles resources, KnownStarters starters) {
        for (ClassPathEntry entry : headers.entries()) {
            if (entry.has(LIST)) {
                add(ByteBuffer.wrap(entry.read(LIST)));
            }
        }
        try {
            ResourceFiles.Found own = resources.find(LIST);
            if (own != null) {
                add(own.content());
            }
        } catch (IOException unreadable) {
            throw new UnreadableClassPathException(String.valueOf(unreadable.getMessage()), unreadable);
        }
        listed.removeIf(name -> starters.have(ClassHeader.packageOf(name))
                && !headers.ownNames().contains(name));
    }

    private void add(ByteBuffer list) {
        UTF_8.decode(list)
                .toString()
                .lines()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(SourceVersion::isName)
                .forEach(name -> listed.add(name.replace('.', '/')));
    }

    boolean include(ClassHeader header) {
        return listed.contains(header.name())
                || header.annotations().contains(PACKAGE.replace('.', '/') + "AutoConfiguration");
    }

    /** Whether the classes are there that it asks for. The compiler could not load one that lacks them. */
    boolean hasRequiredClasses(ClassHeader header) {
        return header.requiredClasses().stream().allMatch(name -> headers.find(name) != null);
    }

    /** In Boot's order: by name, then by {@code @AutoConfigureOrder}, and then each after those that it follows. */
    List<JavaClass> inOrder() {
        List<JavaClass> all = new ArrayList<>();
        for (String name : listed) {
            ClassHeader header = headers.find(name);
            JavaClass type = header != null && hasRequiredClasses(header) ? headers.load(name) : null;
            if (type != null) {
                all.add(type);
            }
        }
        all.sort(Comparator.comparingInt(AutoConfigurations::rankOf));
        List<JavaClass> sorted = new ArrayList<>();
        Set<JavaClass> seen = new HashSet<>();
        all.forEach(type -> place(type, all, seen, sorted));
        return sorted;
    }

    private static void place(JavaClass type, List<JavaClass> all, Set<JavaClass> seen, List<JavaClass> sorted) {
        if (seen.add(type)) {
            List<String> after = namedBy(type, "AutoConfigureAfter");
            all.stream()
                    .filter(other -> after.contains(other.binaryName())
                            || namedBy(other, "AutoConfigureBefore").contains(type.binaryName()))
                    .forEach(earlier -> place(earlier, all, seen, sorted));
            sorted.add(type);
        }
    }

    private static int rankOf(JavaClass type) {
        SpringAnnotation order = SpringAnnotation.on(type, PACKAGE + "AutoConfigureOrder");
        return order == null ? 0 : order.numbers("value").stream().findFirst().orElse(0);
    }

    /** The binary names in its {@code @AutoConfigureAfter} or {@code @AutoConfigureBefore}. */
    static List<String> namedBy(JavaClass type, String relation) {
        return SpringAnnotation.allOn(type, PACKAGE + relation).stream()
                .flatMap(annotation -> Stream.concat(
                        annotation.classes("value").stream().map(JavaClass::binaryName),
                        annotation.texts("name").stream()))
                .toList();
    }
}
