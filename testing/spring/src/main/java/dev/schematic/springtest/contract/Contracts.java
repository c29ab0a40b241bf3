package dev.schematic.springtest.contract;

import static dev.schematic.springtest.contract.UnusableContractException.COMPILE_AGAIN;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** The contracts of all the modules of one application. */
public final class Contracts {
    /** Each is read once, however many contexts the tests start. */
    private static final Map<Path, Contract> BY_FILE = new HashMap<>();

    private final List<Contract> all;
    private final List<Path> jarsWithoutContract;

    private Contracts(List<Contract> all, List<Path> jarsWithoutContract) {
        this.jarsWithoutContract = jarsWithoutContract;
        this.all = all;
    }

    /** Finds them by the class path, and by the classes of all the context's handlers, selected or not. */
    public static synchronized Contracts of(ClassLoader loader, Collection<Class<?>> controllers)
            throws UnusableContractException {
        Set<Path> roots = foldersOf(loader);
        roots.addAll(jarsWithContractOf(loader));
        Map<Class<?>, Path> homes = new LinkedHashMap<>();
        for (Class<?> controller : controllers) {
            Path home = homeOf(controller);
            if (home != null) {
                homes.put(controller, home);
                roots.add(home);
            }
        }
        Map<Path, Contract> found = new LinkedHashMap<>();
        for (Path root : roots) {
            Contract contract = read(root);
            if (contract != null) {
                found.put(root, contract);
            }
        }
        List<Path> lacking = roots.stream()
                .filter(root -> !found.containsKey(root) && (found.isEmpty() || homes.containsValue(root)))
                .filter(Contracts::hasGeneratedTypes)
                .toList();
        // A jar of another build has no way to get one, and must not keep the application's own from being used.
        Optional<Path> atFault = lacking.stream()
                .filter(root -> found.isEmpty() || Files.isDirectory(root))
                .findFirst();
        if (found.isEmpty() || atFault.isPresent()) {
            throw missing(atFault.orElse(null));
        }
        for (Map.Entry<Class<?>, Path> home : homes.entrySet()) {
            Contract contract = found.get(home.getValue());
            if (contract != null) {
                requireKnown(home.getKey(), contract);
            }
        }
        return new Contracts(List.copyOf(new LinkedHashSet<>(found.values())), lacking);
    }

    /** The jars that have controllers and generated types, but whose contract stayed where they were built. */
    public List<Path> jarsWithoutContract() {
        return jarsWithoutContract;
    }

    public List<Contract> all() {
        return all;
    }

    private static @Nullable Contract read(Path root) throws UnusableContractException {
        Path file = ContractFinder.of(root);
        if (file != null && !BY_FILE.containsKey(file)) {
            BY_FILE.put(file, Contract.read(file, root));
        }
        return BY_FILE.get(file);
    }

    private static void requireKnown(Class<?> controller, Contract contract) throws UnusableContractException {
        boolean isJavaSource = controller.getCanonicalName() != null
                && !controller.isSynthetic()
                && !controller.getName().contains("$MockitoMock$")
                && Arrays.stream(controller.getAnnotations())
                        .noneMatch(mark -> mark.annotationType().getName().matches("(kotlin|groovy|scala)\\..*"));
        if (isJavaSource && !contract.compiled().contains(controller.getName())) {
            throw contract.compiled().stale(controller.getName() + " was compiled without Schematic's processor");
        }
    }

    private static boolean hasGeneratedTypes(Path root) {
        if (Files.isDirectory(root)) {
            // Maven leaves the folder behind when it compiles without the processor.
            String[] files = root.resolve("schematics").toFile().list();
            return files != null && files.length > 0;
        }
        try (ZipFile jar = new ZipFile(root.toFile())) {
            return jar.stream().anyMatch(entry -> entry.getName().startsWith("schematics/"));
        } catch (IOException notAJar) {
            return false;
        }
    }

    /** @param root where the processor has run, if it has anywhere */
    private static UnusableContractException missing(@Nullable Path root) {
        String start = "The contract (" + ContractFinder.FILE + ") is missing";
        if (root == null) {
            return new UnusableContractException(start
                    + ": Schematic's processor has not run on this application, or nothing is selected. Add the Maven or Gradle plugin, or put"
                    + " schematic-processor on the processor path, and @Schematic on the application class. "
                    + COMPILE_AGAIN);
        } else if (!Files.isDirectory(root)) {
            return new UnusableContractException(start + " for " + root
                    + ": it is never put in a jar, but is left in the build folder. Build that module together with"
                    + " these tests, as `mvn clean verify -am` does.");
        }
        return new UnusableContractException(start + " for " + root
                + ": Schematic's processor writes it only once the build names schematic-spring-test. " + COMPILE_AGAIN
                + " If the dependency comes through another one, set -Aschematic.contract=on.");
    }

    private static Set<Path> foldersOf(ClassLoader loader) {
        Set<Path> folders = new LinkedHashSet<>();
        try {
            for (URL root : Collections.list(loader.getResources(""))) {
                Path folder = pathOf(root.toString());
                // What the tests select for themselves counts only in a context that has their controllers.
                if (folder != null && !String.valueOf(folder.getFileName()).matches("test(-classes)?")) {
                    folders.add(folder);
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return folders;
    }

    /** The application's own module may be a jar of this build, and have no controller itself. */
    private static List<Path> jarsWithContractOf(ClassLoader loader) {
        return loader.resources("META-INF/MANIFEST.MF")
                .map(URL::toString)
                .filter(url -> url.startsWith("jar:file:"))
                .map(url -> pathOf(url.substring("jar:".length(), url.indexOf("!/"))))
                .filter(jar -> jar != null && ContractFinder.of(jar) != null)
                .toList();
    }

    private static @Nullable Path homeOf(Class<?> type) {
        CodeSource source = ClassUtils.getUserClass(type).getProtectionDomain().getCodeSource();
        return source == null || source.getLocation() == null
                ? null
                : pathOf(source.getLocation().toString());
    }

    private static @Nullable Path pathOf(String url) {
        try {
            return url.startsWith("file:") ? Path.of(new URI(url)).toRealPath() : null;
        } catch (URISyntaxException | IOException | IllegalArgumentException notAFile) {
            return null;
        }
    }
}
