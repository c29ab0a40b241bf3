package dev.schematic.processor.read.java.element;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * Parses source files as they are asked for. javac has rewritten its own trees by the time it has written the class
 * files, and has none for the files that it was not given.
 */
public final class SourceParser {
    /** Setting up a compiler costs as much as parsing dozens of files, so past this many a folder is parsed at once. */
    private static final int MOST_ALONE = 3;

    private final Map<String, List<JavaFileObject>> unparsedByFolder;
    private final Set<URI> attempted = new HashSet<>();
    private final Map<URI, SourceFile> parsed = new HashMap<>();

    /** @param likelyFiles those that may be parsed along with a file of their folder */
    SourceParser(Collection<JavaFileObject> likelyFiles) {
        unparsedByFolder = new HashMap<>(likelyFiles.stream().collect(Collectors.groupingBy(SourceParser::folderOf)));
    }

    public static JavaFileObject open(Path path, Charset encoding) {
        return new SimpleJavaFileObject(path.toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
                return new String(Files.readAllBytes(path), encoding);
            }

            @Override
            public String getName() {
                return path.toString();
            }
        };
    }

    /** Null where the Java runtime has no compiler. A file that cannot be read declares nothing. */
    @Nullable
    SourceFile parse(JavaFileObject file) {
        if (!attempted.contains(file.toUri())) {
            List<JavaFileObject> batch = new ArrayList<>(List.of(file));
            if (attempted.size() >= MOST_ALONE) {
                batch.addAll(requireNonNullElse(unparsedByFolder.remove(folderOf(file)), List.of()));
            }
            batch.removeIf(each -> !attempted.add(each.toUri()));
            parseAll(batch, (unit, trees) -> parsed.put(unit.getSourceFile().toUri(), new SourceFile(unit, trees)));
        }
        return parsed.get(file.toUri());
    }

    /** It does nothing where the Java runtime has no compiler. */
    static void parseAll(List<JavaFileObject> files, BiConsumer<CompilationUnitTree, Trees> action) {
        JavaCompiler compiler = files.isEmpty() ? null : ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            return;
        }
        try (StandardJavaFileManager fileManager = compiler.getStandardFileManager(null, null, UTF_8)) {
            // Without a class path, javac does not search the jars for plugins.
            fileManager.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of());
            // Faults of a file are for the compilation that is given it to report.
            JavacTask task = (JavacTask)
                    compiler.getTask(Writer.nullWriter(), fileManager, fault -> {}, List.of("-proc:none"), null, files);
            for (CompilationUnitTree unit : task.parse()) {
                action.accept(unit, Trees.instance(task));
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static String folderOf(JavaFileObject file) {
        String uri = file.toUri().toString();
        return uri.substring(0, uri.lastIndexOf('/') + 1);
    }
}
