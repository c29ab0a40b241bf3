package dev.schematic.processor.read.java.element;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Reads Javadoc a folder at a time, since setting up a parser costs as much as parsing dozens of files. Each parser has a
 * compiler of its own, so folders can be read on a second thread.
 */
final class DocCommentReader {
    private final Charset encoding;
    private final Map<Path, CompletableFuture<Map<URI, DocComments>>> byFolder = new ConcurrentHashMap<>();
    private volatile boolean readsAhead;

    DocCommentReader(Charset encoding) {
        this.encoding = encoding;
    }

    /** The second thread ends with the step, once it has finished the folder that it is at. */
    <T> T readingAhead(List<Path> folders, Supplier<T> step) {
        readsAhead = true;
        new Thread(() -> folders.stream().takeWhile(folder -> readsAhead).forEach(this::start), "schematic-javadoc")
                .start();
        try {
            return step.get();
        } finally {
            readsAhead = false;
        }
    }

    /** @param path null where the file is not on a disk */
    DocComments of(JavaFileObject file, @Nullable Path path) {
        Path folder = path == null ? null : path.getParent();
        DocComments known = path == null || folder == null ? null : in(folder).get(path.toUri());
        return known != null ? known : read(List.of(file)).getOrDefault(file.toUri(), DocComments.NONE);
    }

    private Map<URI, DocComments> in(Path folder) {
        start(folder);
        return requireNonNull(byFolder.get(folder)).join();
    }

    /** The thread that asks first does the work. A failure stays in the future, for whoever needs that folder. */
    private void start(Path folder) {
        CompletableFuture<Map<URI, DocComments>> fresh = new CompletableFuture<>();
        if (byFolder.putIfAbsent(folder, fresh) == null) {
            var unused = fresh.completeAsync(() -> read(filesIn(folder)), Runnable::run);
        }
    }

    private List<JavaFileObject> filesIn(Path folder) {
        List<JavaFileObject> files = new ArrayList<>();
        for (File file : requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            if (file.getName().endsWith(".java")) {
                files.add(SourceParser.open(file.toPath(), encoding));
            }
        }
        return files;
    }

    private static Map<URI, DocComments> read(List<JavaFileObject> files) {
        Map<URI, DocComments> comments = new HashMap<>();
        files.forEach(file -> comments.put(file.toUri(), DocComments.NONE));
        SourceParser.parseAll(
                files.stream().filter(DocCommentReader::mayHaveComments).toList(),
                (unit, trees) -> comments.put(unit.getSourceFile().toUri(), DocComments.of(unit, trees)));
        return comments;
    }

    private static boolean mayHaveComments(JavaFileObject file) {
        try {
            String text = file.getCharContent(true).toString();
            return text.contains("/**") || text.contains("///");
        } catch (IOException gone) {
            return false;
        }
    }
}
