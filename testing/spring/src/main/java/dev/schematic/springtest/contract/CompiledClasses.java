package dev.schematic.springtest.contract;

import static dev.schematic.springtest.contract.UnusableContractException.COMPILE_AGAIN;

import dev.schematic.springtest.json.JsonValue;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The classes of the compilation that wrote a contract, and their sources. */
final class CompiledClasses {
    private final Path contractFile;
    private final Map<String, JsonValue> classes;

    CompiledClasses(Path contractFile, JsonValue classes) {
        this.contractFile = contractFile;
        this.classes = classes.entries();
    }

    boolean contains(String className) {
        return classes.containsKey(className);
    }

    /** Null for a class of another module or a library. */
    @Nullable
    Path sourceOf(String className) {
        JsonValue entry = classes.get(className);
        return entry == null || entry.text("source").isEmpty()
                ? null
                : contractFile.resolveSibling(entry.text("source")).normalize();
    }

    /** @param root the folder or jar of the class files */
    void requireUnchanged(Path root) throws UnusableContractException {
        if (Files.isDirectory(root)) {
            requireUnchangedIn(root);
            return;
        }
        try (FileSystem jar = FileSystems.newFileSystem(root)) {
            requireUnchangedIn(jar.getPath("/"));
        } catch (IOException unreadable) {
            throw stale(root + " cannot be read");
        }
    }

    UnusableContractException stale(String cause) {
        return new UnusableContractException("The contract " + contractFile + " is stale: " + cause
                + ", so the front end's types may be out of date too. " + COMPILE_AGAIN
                + " In an IDE, turn annotation processing on.");
    }

    /** It takes both to differ: an enhancer changes only the class file, and a formatter only the source. */
    private void requireUnchangedIn(Path root) throws UnusableContractException {
        for (Map.Entry<String, JsonValue> entry : classes.entrySet()) {
            String name = entry.getKey();
            String sourceChecksum = entry.getValue().text("sourceChecksum");
            boolean sameSource = !sourceChecksum.isEmpty() && sourceChecksum.equals(checksumOf(sourceOf(name)));
            String classChecksum = entry.getValue().text("classChecksum");
            boolean nothingKnown = sourceChecksum.isEmpty() && classChecksum.isEmpty();
            if (!sameSource
                    && !nothingKnown
                    && !classChecksum.equals(checksumOf(root.resolve(name.replace('.', '/') + ".class")))) {
                throw stale(name + " has changed since Schematic's processor last ran");
            }
        }
    }

    private static String checksumOf(@Nullable Path file) {
        try {
            CRC32 checksum = new CRC32();
            if (file != null && Files.exists(file)) {
                checksum.update(Files.readAllBytes(file));
                return Long.toHexString(checksum.getValue());
            }
            return "";
        } catch (IOException unreadable) {
            return "";
        }
    }
}
