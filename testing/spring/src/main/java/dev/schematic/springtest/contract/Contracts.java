package dev.schematic.springtest.contract;

import static dev.schematic.springtest.contract.UnusableContractException.COMPILE_AGAIN;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.springframework.core.BridgeMethodResolver;
import org.springframework.util.ClassUtils;

/** The contracts of all the modules of one application. */
public final class Contracts {
    /** Each is read once, however many contexts the tests start. */
    private static final Map<Path, Optional<Contract>> BY_CLASSES = new HashMap<>();

    private final List<Contract> all;
    private final Map<String, List<Endpoint>> byMethodName = new HashMap<>();

    private Contracts(List<Contract> all) {
        this.all = all;
        for (Contract contract : all) {
            for (Endpoint endpoint : contract.endpoints()) {
                byMethodName
                        .computeIfAbsent(endpoint.method(), name -> new ArrayList<>())
                        .add(endpoint);
            }
        }
    }

    /** Finds them by the class path, and by the classes of all the context's handlers, selected or not. */
    public static synchronized Contracts of(ClassLoader loader, Collection<Class<?>> controllers)
            throws UnusableContractException {
        Set<Path> roots = foldersOf(loader);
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
            read(root).ifPresent(contract -> found.put(root, contract));
        }
        for (Map.Entry<Class<?>, Path> home : homes.entrySet()) {
            requireKnown(home.getKey(), home.getValue(), found.get(home.getValue()));
        }
        if (found.isEmpty()) {
            throw missing(roots.stream()
                    .filter(Contracts::hasGeneratedTypes)
                    .findFirst()
                    .orElse(null));
        }
        return new Contracts(List.copyOf(new LinkedHashSet<>(found.values())));
    }

    public List<Contract> all() {
        return all;
    }

    /** Null where the controller is not selected, or the handler was left out of the types. */
    public @Nullable Endpoint endpointOf(Class<?> controller, Method method) {
        Set<Class<?>> supertypes = new HashSet<>();
        collectSupertypes(controller, supertypes);
        Method handler = BridgeMethodResolver.getMostSpecificMethod(method, controller);
        return byMethodName.getOrDefault(method.getName(), List.of()).stream()
                .filter(endpoint -> supertypes.stream().anyMatch(type -> standsFor(type, controller, endpoint)))
                .filter(endpoint -> supertypes.stream()
                        .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                        .filter(endpoint::isDeclaredAs)
                        .anyMatch(declared ->
                                handler.equals(BridgeMethodResolver.getMostSpecificMethod(declared, controller))))
                .min(Comparator.comparing(endpoint -> !endpoint.controller().equals(controller.getName())))
                .orElse(null);
    }

    /** A class that extends a selected controller is another controller. One that implements a selected interface is not. */
    private static boolean standsFor(Class<?> supertype, Class<?> controller, Endpoint endpoint) {
        return supertype.getName().equals(endpoint.controller())
                && (supertype == controller || Modifier.isAbstract(supertype.getModifiers()));
    }

    private static void collectSupertypes(@Nullable Class<?> type, Set<Class<?>> found) {
        if (type != null && found.add(type)) {
            collectSupertypes(type.getSuperclass(), found);
            Arrays.stream(type.getInterfaces()).forEach(implemented -> collectSupertypes(implemented, found));
        }
    }

    private static Optional<Contract> read(Path root) throws UnusableContractException {
        Optional<Contract> contract = BY_CLASSES.get(root);
        if (contract == null) {
            Path file = ContractFinder.of(root);
            contract = file == null ? Optional.empty() : Optional.of(Contract.read(file, root));
            BY_CLASSES.put(root, contract);
        }
        return contract;
    }

    private static void requireKnown(Class<?> controller, Path home, @Nullable Contract contract)
            throws UnusableContractException {
        if (contract == null && hasGeneratedTypes(home)) {
            throw missing(home);
        }
        boolean inSource = controller.getCanonicalName() != null
                && !controller.isSynthetic()
                && !controller.getName().contains("$MockitoMock$")
                && Arrays.stream(controller.getAnnotations())
                        .noneMatch(mark -> mark.annotationType().getName().matches("(kotlin|groovy|scala)\\..*"));
        if (contract != null && inSource && !contract.compiled().contains(controller.getName())) {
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
                    + ": Schematic's processor has not run on this application, or nothing is selected. Put"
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
                Path folder = pathOf(root);
                if (folder != null) {
                    folders.add(folder);
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return folders;
    }

    private static @Nullable Path homeOf(Class<?> type) {
        CodeSource source = ClassUtils.getUserClass(type).getProtectionDomain().getCodeSource();
        return source == null || source.getLocation() == null ? null : pathOf(source.getLocation());
    }

    private static @Nullable Path pathOf(URL url) {
        try {
            return url.getProtocol().equals("file") ? Path.of(url.toURI()).toRealPath() : null;
        } catch (URISyntaxException | IOException notAFile) {
            return null;
        }
    }
}
