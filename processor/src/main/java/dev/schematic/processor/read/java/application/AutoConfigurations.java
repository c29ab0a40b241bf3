package dev.schematic.processor.read.java.application;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.ResourceFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** The auto-configurations that this module and the jars list. */
final class AutoConfigurations {
    static final String PACKAGE = "org.springframework.boot.autoconfigure.";
    static final String ENABLE = PACKAGE + "EnableAutoConfiguration";

    private static final String LIST = "META-INF/spring/" + PACKAGE + "AutoConfiguration.imports";

    private final ClassHeaders headers;
    private final SortedSet<String> listed = new TreeSet<>();

    AutoConfigurations(ClassHeaders headers, List<JavaClass> ownClasses) {
        this.headers = headers;
        if (headers.classes().find(ENABLE) == null) {
            return;
        }
        for (ClassPathEntry entry : headers.entries()) {
            if (entry.has(LIST)) {
                add(ByteBuffer.wrap(entry.read(LIST)));
            }
        }
        try {
            ResourceFiles.Found own =
                    ResourceFiles.of(headers.classes(), ownClasses).find(LIST);
            if (own != null) {
                add(own.content());
            }
        } catch (IOException unreadable) {
            throw new UnreadableClassPathException(String.valueOf(unreadable.getMessage()), unreadable);
        }
    }

    private void add(ByteBuffer list) {
        namesIn(list).forEach(name -> listed.add(name.replace('.', '/')));
    }

    /** The classes in a file that has one on each line, and comments. */
    static Stream<String> namesIn(ByteBuffer list) {
        String text = UTF_8.decode(list).toString();
        return text.lines().map(line -> line.replaceFirst("#.*", "").strip()).filter(SourceVersion::isName);
    }

    boolean areAll(Predicate<String> test) {
        return listed.stream().allMatch(test);
    }

    boolean include(ClassHeader header) {
        return listed.contains(header.name())
                || header.annotations().contains(PACKAGE.replace('.', '/') + "AutoConfiguration");
    }

    /** Whether the classes are there that it asks for. The compiler could not load one that lacks them. */
    boolean hasRequiredClasses(ClassHeader header) {
        return header.classesIn("ConditionalOnClass.value", "ConditionalOnClass.name").stream()
                .allMatch(name -> headers.find(name) != null);
    }

    /** In Boot's order: by name, then by {@code @AutoConfigureOrder}, and then each after those that it follows. */
    List<String> inOrder() {
        List<ClassHeader> all = new ArrayList<>(headers.findAll(listed));
        all.sort(Comparator.comparingInt(AutoConfigurations::rankOf));
        Map<String, Set<String>> earlier = new LinkedHashMap<>();
        for (ClassHeader header : all) {
            earlier.put(header.name(), new HashSet<>(related(header, "after", "AutoConfigureAfter")));
        }
        for (ClassHeader header : all) {
            related(header, "before", "AutoConfigureBefore").stream()
                    .map(earlier::get)
                    .filter(Objects::nonNull)
                    .forEach(names -> names.add(header.name()));
        }
        List<String> sorted = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        earlier.keySet().forEach(name -> place(name, earlier, seen, sorted));
        return sorted;
    }

    private static void place(String name, Map<String, Set<String>> earlier, Set<String> seen, List<String> sorted) {
        if (seen.add(name)) {
            earlier.keySet().stream()
                    .filter(earlier.getOrDefault(name, Set.of())::contains)
                    .forEach(other -> place(other, earlier, seen, sorted));
            sorted.add(name);
        }
    }

    private static int rankOf(ClassHeader header) {
        List<String> order = header.bootValues().get("AutoConfigureOrder.value");
        return order == null ? 0 : Integer.parseInt(order.get(0));
    }

    private static List<String> related(ClassHeader header, String member, String annotation) {
        String alias = "AutoConfiguration." + member;
        return header.classesIn(alias, alias + "Name", annotation + ".value", annotation + ".name");
    }
}
