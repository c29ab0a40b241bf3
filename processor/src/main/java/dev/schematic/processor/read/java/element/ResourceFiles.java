package dev.schematic.processor.read.java.element;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** The files that will be on the application's class path, as far as a compilation can find them. */
public final class ResourceFiles {
    /** Its name is what a message calls it: the file to edit, where that is known. */
    public record Found(String name, ByteBuffer content) {}

    private final @Nullable Path classOutput;
    private final @Nullable Path sourceFolder;
    private final @Nullable Filer classPath;

    /** Gradle keeps resources from the compiler, so they are also looked for in the folder that it takes them from. */
    public ResourceFiles(@Nullable Path classOutput, @Nullable Path sourceFolder, @Nullable Filer classPath) {

        this.classOutput = classOutput;
        this.sourceFolder = sourceFolder;
        this.classPath = classPath;
    }

    public static ResourceFiles of(JavaClasses classes, List<JavaClass> projectClasses) {
        Path sourceFolder = null;
        for (int i = 0; sourceFolder == null && i < projectClasses.size(); i++) {
            sourceFolder = resourcesBeside(classes.sources().fileOf(projectClasses.get(i)));
        }
        return new ResourceFiles(classOutputOf(classes), sourceFolder, classes.filer());
    }

    static @Nullable Path classOutputOf(JavaClasses classes) {
        Path probe = pathOf(uriOf(classes, StandardLocation.CLASS_OUTPUT, "schematic.probe"));
        return probe == null ? null : probe.getParent();
    }

    /** The folder of resources that goes with a source file, in the layout of Maven and Gradle. */
    public static @Nullable Path resourcesBeside(@Nullable Path source) {
        for (Path folder = source; folder != null; folder = folder.getParent()) {
            if (folder.endsWith("main/java") || folder.endsWith("test/java")) {
                return folder.resolveSibling("resources");
            }
        }
        return null;
    }

    /**
     * The class output comes first, because the build may have filtered what it copied there. Null if there is none.
     *
     * @throws IOException with the file's name as its message
     */
    public @Nullable Found find(String path) throws IOException {
        Path source = existing(sourceFolder, path);
        Path copied = existing(classOutput, path);
        Path file = copied != null ? copied : source;
        String name = String.valueOf(source != null ? source : file != null ? file : path);
        if (file != null) {
            try {
                return new Found(name, ByteBuffer.wrap(Files.readAllBytes(file)));
            } catch (IOException unreadable) {
                throw new IOException(name, unreadable);
            }
        }
        if (classPath == null) {
            return null;
        }
        // ECJ does not tell where the class output is, but reads from it.
        Found inOutput = classOutput == null ? read(classPath, StandardLocation.CLASS_OUTPUT, path) : null;
        return inOutput != null ? inOutput : read(classPath, StandardLocation.CLASS_PATH, path);
    }

    private static @Nullable Found read(Filer filer, StandardLocation location, String path) {
        try (InputStream in = filer.getResource(location, "", path).openInputStream()) {
            return new Found(path, ByteBuffer.wrap(in.readAllBytes()));
        } catch (IOException | RuntimeException notThere) {
            // Compilers differ in what they throw for a missing file.
            return null;
        }
    }

    /** The names of the project's own files in a folder, such as {@code ""} or {@code config/}. */
    public Set<String> namesIn(String folder) {
        Set<String> names = new TreeSet<>();
        for (Path root : Arrays.asList(classOutput, sourceFolder)) {

            String[] listed =
                    root == null ? null : root.resolve(folder).toFile().list();
            names.addAll(listed == null ? List.of() : List.of(listed));
        }
        return names;
    }

    /** The version in the manifest of the jar that holds a top-level class; empty where there is none. */
    public static String versionOfJar(JavaClass member) {
        URI uri = uriOf(
                member.classes(), StandardLocation.CLASS_PATH, member.name().replace('.', '/') + ".class");
        String inJar = uri != null && "jar".equals(uri.getScheme()) ? uri.getRawSchemeSpecificPart() : "";
        Path file = inJar.contains("!/") ? pathOf(URI.create(inJar.substring(0, inJar.indexOf("!/")))) : null;
        if (file == null) {
            return "";
        }
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            return manifest == null
                    ? ""
                    : Objects.requireNonNullElse(manifest.getMainAttributes().getValue("Implementation-Version"), "");
        } catch (IOException unreadable) {
            return "";
        }
    }

    private @Nullable Path existing(@Nullable Path root, String path) {
        try {
            Path file = root == null ? null : root.resolve(path).normalize();

            return file != null && file.startsWith(requireNonNull(root).normalize()) && Files.isRegularFile(file)
                    ? file
                    : null;
        } catch (InvalidPathException noSuchName) {
            return null;
        }
    }

    private static @Nullable URI uriOf(JavaClasses classes, StandardLocation location, String path) {
        try {
            return classes.filer().getResource(location, "", path).toUri();
        } catch (IOException | RuntimeException notThere) {
            return null;
        }
    }

    private static @Nullable Path pathOf(@Nullable URI uri) {
        return uri != null && "file".equals(uri.getScheme()) && uri.getAuthority() == null
                ? Path.of(uri).normalize()
                : null;
    }
}
