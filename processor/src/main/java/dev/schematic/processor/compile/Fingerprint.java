package dev.schematic.processor.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.processor.compare.AcceptedBreaks;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.output.Changes;
import dev.schematic.processor.read.java.element.ClassFile;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.zip.CRC32C;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Tells that a run would give what the last one gave, because all that it read and wrote has the same content. It takes
 * the class path whole, so no reader has to report to it. Only a class's code, and files elsewhere, count as far as they
 * were read. It stores names and one digest; if those are missing or damaged, the run takes place.
 */
final class Fingerprint {
    static final String FILE = "schematic.fingerprint";

    private static final String VERSION_LINE = "schematic-fingerprint\t1";
    private static final Set<String> OWN_FILES = Set.of(FILE, ProjectState.FILE, ContractFile.NAME);
    private static final Set<Option> PATHS =
            Set.of(Option.OUTPUT_DIR, Option.SOURCE_DIR, Option.BASELINE, Option.ACCEPTED_BREAKS);

    private final Path folder;
    private final Options options;
    private final String context;
    private final List<Path> classPath;
    private final List<Path> outputFolders;
    private final Map<Path, String> jars = new HashMap<>();
    private final Map<Path, byte[]> declarations = new HashMap<>();
    private final long start = System.currentTimeMillis();
    private boolean changedMeanwhile;

    /**
     * What a run has turned out to need and to give.
     *
     * @param code the internal names of the classes whose code it read
     * @param files those that it read or looked for, outside the class path
     * @param outputs the generated files, by their paths in each output folder
     */
    record Run(Collection<String> code, Collection<Path> files, Collection<String> outputs, boolean warned) {}

    /**
     * @param folder where it is stored
     * @param context whatever else the run depends on
     * @param classPath the jars, and the folders of classes and of resources
     */
    Fingerprint(Path folder, Options options, String context, List<Path> classPath, List<Path> outputFolders) {
        this.folder = folder;
        this.options = options;
        this.context = context;
        this.classPath = classPath;
        this.outputFolders = outputFolders;
    }

    /** The last run, if nothing has changed since. */
    @Nullable
    Run ifUnchanged() {
        List<String> lines = DiskFiles.linesOf(folder.resolve(FILE));
        try {
            List<Path> files = valuesOf("file", lines).stream()
                    .map(name -> folder.resolve(name).normalize())
                    .toList();
            Run last = new Run(valuesOf("code", lines), files, valuesOf("output", lines), lines.contains("warned"));
            return lines.contains(VERSION_LINE) && textOf(last).lines().toList().equals(lines) ? last : null;
        } catch (IOException | UncheckedIOException | InvalidPathException unknown) {
            return null;
        }
    }

    void store(Run run, Diagnostics diagnostics) {
        try {
            String text = textOf(run);
            // What was edited during the run may have been read as it was before.
            if (!changedMeanwhile) {
                Changes.replace(folder.resolve(FILE), text, diagnostics);
            }
        } catch (IOException | UncheckedIOException unreadable) {
            // The next run takes place, and reports whatever matters of this.
        }
    }

    static void forget(Path folder) {
        folder.resolve(FILE).toFile().delete();
    }

    private static List<String> valuesOf(String kind, List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith(kind + "\t"))
                .map(line -> line.substring(kind.length() + 1))
                .toList();
    }

    private String textOf(Run run) throws IOException {
        List<String> lines = new ArrayList<>(List.of(VERSION_LINE));
        Set<String> code = new TreeSet<>(run.code());
        Set<String> files = new TreeSet<>();
        run.files().forEach(file -> files.add(DiskFiles.relative(file, folder)));
        code.forEach(name -> lines.add("code\t" + name));
        files.forEach(name -> lines.add("file\t" + name));
        run.outputs().forEach(name -> lines.add("output\t" + name));
        if (run.warned()) {
            lines.add("warned");
        }

        ContentChecksum digest = new ContentChecksum();
        digest.add(Runtime.version().feature() + context + lines);
        addOptions(digest);
        addEntry(digest, BuildStep.processorJar(), name -> true, Set.of());
        Set<Path> outputs = new LinkedHashSet<>();
        outputFolders.forEach(each -> run.outputs()
                .forEach(name -> outputs.add(each.resolve(name).toAbsolutePath().normalize())));
        for (Path entry : classPath) {
            addEntry(digest, entry.toAbsolutePath().normalize(), code::contains, outputs);
        }
        for (String name : files) {
            addInput(digest, folder.resolve(name).normalize());
        }
        for (Path output : outputs) {
            digest.add(Files.isRegularFile(output) ? Files.readAllBytes(output) : new byte[0]);
        }
        lines.add("digest\t" + digest.text());
        return String.join("\n", lines) + "\n";
    }

    /** Of a path only the content counts, so that the project can be moved. */
    private void addOptions(ContentChecksum digest) throws IOException {
        for (Option option : Option.values()) {
            digest.add(options.isGiven(option) + (PATHS.contains(option) ? "" : options.text(option)));
        }
        if (!options.text(Option.SOURCE_DIR).isEmpty()) {
            digest.add(DiskFiles.relative(Path.of(options.text(Option.SOURCE_DIR)), folder));
        }
        if (!options.text(Option.BASELINE).isEmpty()) {
            Path baseline = Path.of(options.text(Option.BASELINE));
            String accepted = options.text(Option.ACCEPTED_BREAKS);
            addInput(digest, baseline);
            Path standard = baseline.resolveSibling(AcceptedBreaks.STANDARD_NAME);
            addInput(digest, accepted.isEmpty() ? standard : Path.of(accepted));
        }
    }

    private void addEntry(ContentChecksum digest, Path entry, Predicate<String> codeCounts, Set<Path> outputs)
            throws IOException {
        if (Files.isRegularFile(entry)) {
            noteAge(entry);
            digest.add(jars.computeIfAbsent(entry, Fingerprint::checksumsIn));
        }
        for (Map.Entry<String, Path> each : DiskFiles.below(entry).entrySet()) {
            String name = each.getKey();
            Path file = each.getValue();
            // Without a folder for generated sources, the state and this file lie among the classes.
            if (outputs.contains(file) || OWN_FILES.contains(name)) {
                continue;
            }
            byte[] bytes = read(file);
            boolean onlyScanned = name.endsWith(".class") && !codeCounts.test(name.substring(0, name.lastIndexOf('.')));
            digest.add(name);
            digest.add(
                    onlyScanned ? declarations.computeIfAbsent(file, absent -> ClassFile.withoutCode(bytes)) : bytes);
        }
    }

    private void addInput(ContentChecksum digest, Path input) throws IOException {
        if (Files.isRegularFile(input)) {
            digest.add(read(input));
        } else {
            String[] names = input.toFile().list();
            digest.add(names == null ? "absent" : new TreeSet<>(List.of(names)).toString());
        }
    }

    private byte[] read(Path input) throws IOException {
        noteAge(input);
        try (InputStream in = new FileInputStream(input.toFile())) {
            return in.readAllBytes();
        }
    }

    private void noteAge(Path input) {
        changedMeanwhile |= input.toFile().lastModified() > start;
    }

    /** A jar's table of contents has a checksum of each file, so nothing has to be unpacked. */
    private static String checksumsIn(Path jar) {
        ContentChecksum digest = new ContentChecksum();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            CRC32C names = new CRC32C();
            ByteBuffer checksums = ByteBuffer.allocate(Integer.BYTES * zip.size());
            for (ZipEntry entry : Collections.list(zip.entries())) {
                names.update(entry.getName().getBytes(UTF_8));
                checksums.putInt((int) entry.getCrc());
            }
            digest.add(checksums.array());
            digest.add(Long.toString(names.getValue()));
        } catch (IOException noArchive) {
            // The compiler passes over it too.
        }
        return digest.text();
    }
}
