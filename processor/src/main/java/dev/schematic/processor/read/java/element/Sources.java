package dev.schematic.processor.read.java.element;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Which classes are the project's, and where their sources are. A name here is that of a top-level class, or
 * {@code p.package-info}.
 */
public final class Sources {
    public static final String PACKAGE_INFO = ".package-info";

    private final Set<String> compiling;
    private final Map<String, JavaFileObject> files;
    private final Charset encoding;
    private final boolean hasCode;
    private final Set<String> earlier = new HashSet<>();
    private final Set<String> outdated;
    private final Set<String> consulted = new TreeSet<>();
    private final Set<String> searched = new HashSet<>();
    private final DocCommentReader comments;
    private SourceRoots roots = new SourceRoots(List.of());
    private @Nullable SourceParser parser;

    /**
     * @param compiling what the compiler has read from source
     * @param files the files of those, and of any that it found on the source path but has not compiled
     * @param hasCode whether it has written their class files
     */
    public Sources(Set<String> compiling, Map<String, JavaFileObject> files, Charset encoding, boolean hasCode) {
        this.compiling = new LinkedHashSet<>(compiling);
        this.files = new HashMap<>(files);
        outdated = new HashSet<>(files.keySet());
        outdated.addAll(compiling);
        outdated.removeIf(name -> hasCode && compiling.contains(name));
        this.encoding = encoding;
        comments = new DocCommentReader(encoding);
        this.hasCode = hasCode;
    }

    /** For the rounds, in which nothing is compiled yet. */
    public static Sources none() {
        return new Sources(Set.of(), Map.of(), UTF_8, false);
    }

    public static String nameOf(Element element) {
        Element outermost = element;
        while (!(outermost instanceof PackageElement)
                && outermost.getEnclosingElement() != null
                && !(outermost.getEnclosingElement() instanceof PackageElement)) {
            outermost = outermost.getEnclosingElement();
        }
        return outermost instanceof PackageElement folder
                ? folder.getQualifiedName() + PACKAGE_INFO
                : outermost.toString();
    }

    /** Adds to the project a class that was compiled earlier. */
    public void addEarlier(String name, @Nullable Path file) {
        earlier.add(name);
        if (file != null) {
            files.put(name, SourceParser.open(file, encoding));
        }
    }

    /** Says where to look for the sources of other modules. */
    public void searchIn(SourceRoots folders) {
        roots = folders;
    }

    public Set<String> compiling() {
        return compiling;
    }

    public Set<String> earlier() {
        return earlier;
    }

    /** All that is being compiled or was compiled earlier. */
    public SortedSet<String> names() {
        SortedSet<String> names = new TreeSet<>(compiling);
        names.addAll(earlier);
        return names;
    }

    /** The source files that have been looked into. */
    public List<Path> consulted() {
        return pathsOf(consulted).toList();
    }

    boolean hasCode() {
        return hasCode;
    }

    /** Whether the compiler has read its source and written no class file. */
    boolean isOutdated(String name) {
        return outdated.contains(name);
    }

    boolean isOwn(String name) {
        return compiling.contains(name) || earlier.contains(name);
    }

    /** Whether a file has a top-level class of this name. */
    public boolean declares(Path file, String name) {
        SourceFile parsed = parser().parse(SourceParser.open(file, encoding));
        return parsed != null && parsed.declares(name);
    }

    /** Null where the source is not known, or is not on a disk. */
    public @Nullable Path pathOf(String name) {
        JavaFileObject file = files.get(name);
        Path path = file == null ? null : CompilerFolders.pathOf(file.toUri());
        return path == null ? null : path.normalize();
    }

    public @Nullable Path fileOf(Element element) {
        return pathOf(nameOf(element));
    }

    /** The source files of those that have one on a disk. */
    public Stream<Path> pathsOf(Collection<String> names) {
        return names.stream().map(this::pathOf).filter(Objects::nonNull);
    }

    @Nullable
    JavaFileObject find(Element element, JavaClasses classes) {
        String name = nameOf(element);
        Path found = !files.containsKey(name) && searched.add(name) ? roots.find(name, classes) : null;
        if (found != null) {
            files.put(name, SourceParser.open(found, encoding));
        }
        if (files.containsKey(name)) {
            consulted.add(name);
        }
        return files.get(name);
    }

    @Nullable
    SourceFile parse(Element element, JavaClasses classes) {
        JavaFileObject file = find(element, classes);
        return file == null ? null : parser().parse(file);
    }

    DocComments commentsOf(JavaClass type) {
        JavaFileObject file = find(type.element(), type.classes());
        return file == null ? DocComments.NONE : comments.of(file, fileOf(type.element()));
    }

    /** Runs a step, while a second thread reads the Javadoc of the project's classes for it. */
    public <T> T readingCommentsAhead(Supplier<T> step) {
        Stream<Path> folders = pathsOf(new TreeSet<>(files.keySet())).map(Path::getParent);
        return comments.readingAhead(folders.distinct().toList(), step);
    }

    private SourceParser parser() {
        if (parser == null) {
            parser = new SourceParser(files.values());
        }
        return parser;
    }
}
