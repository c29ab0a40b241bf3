package dev.schematic.processor.read.java.application;

import dev.schematic.processor.model.Reachable;
import dev.schematic.processor.read.java.element.ClassFile;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** The headers of this module's classes and of those on the class path, by internal name. Each is read at most once. */
final class ClassHeaders implements AutoCloseable {

    private static final int CLASS_TAG = 7;
    private static final int STRING_TAG = 8;

    private final JavaClasses classes;
    private final Map<String, JavaClass> own = new HashMap<>();
    private final Map<String, Optional<ClassHeader>> headers = new HashMap<>();
    private final Map<String, Set<String>> lineages = new HashMap<>();
    private final Map<String, Set<String>> carried = new HashMap<>();
    private @Nullable List<ClassPathEntry> entries;

    ClassHeaders(JavaClasses classes, List<JavaClass> ownClasses) {
        this.classes = classes;
        ownClasses.forEach(type -> own.put(type.internalName(), type));
    }

    JavaClasses classes() {
        return classes;
    }

    Set<String> ownNames() {
        return own.keySet();
    }

    /** The other modules and the libraries. */
    List<ClassPathEntry> entries() {
        if (entries == null) {
            entries = Objects.requireNonNullElse(classes.classPath(), List.<Path>of()).stream()
                    .distinct()
                    .map(ClassPathEntry::open)
                    .filter(Objects::nonNull)
                    .toList();
        }
        return entries;
    }

    /** Null for this module's classes and the JDK's. */
    @Nullable
    ClassPathEntry entryOf(String name) {
        if (own.containsKey(name) || name.startsWith("java/")) {
            return null;
        }
        String file = name + ".class";
        return entries().stream().filter(entry -> entry.has(file)).findFirst().orElse(null);
    }

    /** The classes of all modules whose package passes the test. */
    SortedSet<String> namesIn(Predicate<String> packages) {
        SortedSet<String> names = new TreeSet<>(own.keySet());
        for (ClassPathEntry entry : entries()) {
            if (entry.packages().stream().anyMatch(packages)) {
                names.addAll(entry.classNames());
            }
        }
        names.removeIf(name -> !packages.test(ClassHeader.packageOf(name)));
        return names;
    }

    @Nullable
    ClassHeader find(String name) {
        Optional<ClassHeader> known = headers.get(name);
        if (known == null) {
            known = Optional.ofNullable(read(name));
            headers.put(name, known);
        }
        return known.orElse(null);
    }

    /** Those of the classes that are there. */
    List<ClassHeader> findAll(Collection<String> names) {
        return names.stream().map(this::find).filter(Objects::nonNull).toList();
    }

    /** The internal name for a canonical one. */
    String nameFor(String canonicalName) {
        JavaClass type = classes.find(canonicalName);
        return type == null ? canonicalName.replace('.', '/') : type.internalName();
    }

    /** Has the compiler load it. Null for an anonymous or a local class. */
    @Nullable
    JavaClass load(String name) {
        JavaClass known = own.get(name);
        return known != null ? known : classes.findInternal(name);
    }

    /** The class and all its supertypes. */
    Set<String> lineageOf(String name) {
        return lineages.computeIfAbsent(name, absent -> closure(name, ClassHeader::supertypes));
    }

    /** Each of the things, under its types and all their supertypes. */
    <T> Map<String, List<T>> bySupertype(Collection<T> things, Function<T, List<String>> typesOf) {
        Map<String, List<T>> index = new HashMap<>();
        for (T thing : things) {
            for (String type : typesOf.apply(thing)) {
                lineageOf(type)
                        .forEach(each -> index.computeIfAbsent(each, absent -> new ArrayList<>(1))
                                .add(thing));
            }
        }
        return index;
    }

    /** Whether the annotation is on it, or on one of its annotations, and so on. */
    boolean carries(ClassHeader header, String annotation) {
        return header.annotations().stream()
                .anyMatch(written -> carriedBy(written).contains(annotation));
    }

    private Set<String> carriedBy(String annotation) {
        return carried.computeIfAbsent(annotation, absent -> closure(annotation, ClassHeader::annotations));
    }

    /** The anonymous and local classes of this module, which only its class files show. */
    List<ClassHeader> localClasses() {
        List<ClassHeader> found = new ArrayList<>();
        Reachable.from(new TreeSet<>(own.keySet()), name -> {
            byte[] bytes = classes.classFile(name);
            if (bytes == null) {
                return List.of();
            }
            ClassNode node = parse(bytes);
            if (!own.containsKey(node.name)) {
                found.add(ClassHeader.of(node));
            }
            return node.innerClasses.stream()
                    .map(inner -> inner.name)
                    .filter(inner -> inner.startsWith(node.name + "$"))
                    .toList();
        });
        found.forEach(header -> headers.put(header.name(), Optional.of(header)));
        return found;
    }

    /** The classes that a class file has as literals or as text. */
    List<ClassHeader> mentionedBy(String name) {
        byte[] bytes = classes.classFile(name);
        if (bytes == null) {
            return List.of();
        }
        ClassReader reader = new ClassReader(bytes);
        List<String> mentioned = new ArrayList<>();
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int i = 1; i < reader.getItemCount(); i++) {
            // The slot after a long or a double has no offset.
            int tag = reader.getItem(i) == 0 ? 0 : reader.readByte(reader.getItem(i) - 1);
            String text = tag == CLASS_TAG || tag == STRING_TAG ? reader.readUTF8(reader.getItem(i), buffer) : "";
            if (SourceVersion.isName(text.replace('/', '.'))) {
                mentioned.add(text.replace('.', '/'));
            }
        }
        return findAll(mentioned);
    }

    private Set<String> closure(String start, Function<ClassHeader, List<String>> step) {
        List<String> pending = new ArrayList<>(List.of(start));
        Set<String> found = new LinkedHashSet<>(pending);
        while (!pending.isEmpty()) {
            ClassHeader header = find(pending.remove(pending.size() - 1));
            if (header != null) {
                step.apply(header).stream().filter(found::add).forEach(pending::add);
            }
        }
        return found;
    }

    private @Nullable ClassHeader read(String name) {
        // The compiler has this module's supertypes loaded, so a project without other modules never opens a jar.
        ClassPathEntry entry = entries == null ? null : entryOf(name);
        if (entry == null) {
            JavaClass type = load(name);
            return type == null ? null : ClassHeader.of(type);
        }
        byte[] bytes = entry.read(name + ".class");
        try {
            return ClassHeader.of(parse(ClassFile.withKnownVersion(bytes)));
        } catch (RuntimeException malformed) {
            throw new UnreadableClassPathException(name + ".class in " + entry.path(), malformed);
        }
    }

    private static ClassNode parse(byte[] bytes) {
        return ClassFile.parse(bytes, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
    }

    @Override
    public void close() {
        if (entries != null) {
            entries.forEach(ClassPathEntry::close);
        }
    }
}
