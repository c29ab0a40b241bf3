package dev.schematic.processor.read.java.element;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * The files that will be on the application's class path, as far as a compilation can find them.
 *
 * @param sourceFolder Gradle keeps resources from the compiler, so they are also looked for where it takes them from
 */
public record ResourceFiles(
        @Nullable Path classOutput,
        @Nullable Path sourceFolder,
        @Nullable CompilerFolders compiler) {
    /** Its name is what a message calls it: the file to edit, where that is known. */
    public record Found(String name, ByteBuffer content) {}

    public static ResourceFiles of(JavaClasses classes, List<JavaClass> projectClasses) {
        Path sourceFolder = null;
        for (int i = 0; sourceFolder == null && i < projectClasses.size(); i++) {
            sourceFolder = resourcesBeside(
                    classes.sources().fileOf(projectClasses.get(i).element()));
        }
        return new ResourceFiles(classes.folders().classOutput(), sourceFolder, classes.folders());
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
        if (file != null) {
            String name = requireNonNullElse(source, file).toString();
            try {
                return new Found(name, ByteBuffer.wrap(Files.readAllBytes(file)));
            } catch (IOException unreadable) {
                throw new IOException(name, unreadable);
            }
        } else if (compiler == null) {
            return null;
        }
        // ECJ does not tell where the class output is, but reads from it.
        byte[] bytes = classOutput == null ? compiler.find(StandardLocation.CLASS_OUTPUT, "", path) : null;
        bytes = bytes != null ? bytes : compiler.find(StandardLocation.CLASS_PATH, "", path);
        return bytes == null ? null : new Found(path, ByteBuffer.wrap(bytes));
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
        URI uri = member.classes()
                .folders()
                .uriOf(StandardLocation.CLASS_PATH, member.name().replace('.', '/') + ".class");
        String inJar = uri != null && "jar".equals(uri.getScheme()) ? uri.getRawSchemeSpecificPart() : "";
        URI archive = inJar.contains("!/") ? URI.create(inJar.substring(0, inJar.indexOf("!/"))) : null;
        Path file = archive != null && archive.getAuthority() == null ? CompilerFolders.pathOf(archive) : null;
        if (file == null) {
            return "";
        }
        try (JarFile jar = new JarFile(file.normalize().toFile(), false)) {
            Manifest manifest = requireNonNullElse(jar.getManifest(), new Manifest());
            return requireNonNullElse(manifest.getMainAttributes().getValue("Implementation-Version"), "");
        } catch (IOException unreadable) {
            return "";
        }
    }

    private static @Nullable Path existing(@Nullable Path root, String path) {
        try {
            Path file = root == null ? null : root.resolve(path).normalize();
            boolean isInside = root != null && file != null && file.startsWith(root.normalize());
            return isInside && Files.isRegularFile(file) ? file : null;
        } catch (InvalidPathException noSuchName) {
            return null;
        }
    }
}
