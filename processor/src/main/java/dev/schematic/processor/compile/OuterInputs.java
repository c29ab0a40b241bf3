package dev.schematic.processor.compile;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.lang.model.element.ModuleElement;
import org.jspecify.annotations.Nullable;

/**
 * All that a run depended on, other than the project's sources.
 *
 * @param files the stamp of each configuration file, by its path from the folder of the state
 * @param outputs the same for what we wrote, which has to be written again if anyone changes or deletes it
 * @param resources the stamp of what holds each of some classes and files on the class path
 * @param missing classes that were looked for and are not there, one for each package
 */
record OuterInputs(
        SortedMap<String, String> files,
        SortedMap<String, String> outputs,
        SortedMap<String, String> resources,
        List<String> missing) {
    OuterInputs(List<String> missing) {
        this(new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), missing);
    }

    /** Null where a library is somewhere that cannot be watched. */
    static @Nullable OuterInputs of(JavaClasses classes, LibraryFiles classPath, Path stateFolder, Stamps stamps) {
        OuterInputs seen = new OuterInputs(missingPackages(classes));
        SortedMap<String, String> libraries = new TreeMap<>();
        for (JavaClass met : classes.met()) {
            if (!met.isOwn() && !isInJdk(met)) {
                libraries.put(met.binaryName().replace('.', '/') + ".class", met.packageName());
            }
        }
        // One class stands for its jar. In a folder, each has a file of its own.
        Set<String> packagesInJars = new HashSet<>();
        Set<Path> containers = new HashSet<>();
        for (Map.Entry<String, String> library : libraries.entrySet()) {
            String resource = library.getKey();
            Path container = packagesInJars.contains(library.getValue()) ? null : classPath.containerOf(resource);
            if (container == null && !packagesInJars.contains(library.getValue())) {
                return null;
            } else if (container != null && containers.add(container)) {
                seen.resources.put(resource, stampOf(container, stamps));
            }
            if (container != null && !container.toString().endsWith(".class")) {
                packagesInJars.add(library.getValue());
            }
        }
        for (String resource : classes.consulted().resources()) {
            seen.resources.put(resource, stampOf(classPath.containerOf(resource), stamps));
        }
        for (Path file : classes.consulted().files()) {
            seen.files.put(CompilerFolders.relative(file, stateFolder), stamps.of(file));
        }

        return seen;
    }

    private static boolean isInJdk(JavaClass javaClass) {
        ModuleElement module = javaClass.classes().elements().getModuleOf(javaClass.element());
        String name = module == null ? "" : module.getQualifiedName().toString();
        return javaClass.isPlatform() || name.startsWith("java.") || name.startsWith("jdk.");
    }

    /** A run that took over readings depends on all that those did. The configuration it has read itself. */
    void addInputsOf(OuterInputs earlier) {
        resources.putAll(earlier.resources);
        missing.removeAll(earlier.missing);
        missing.addAll(0, earlier.missing);
    }

    void addOutput(Path file, Path stateFolder) {
        outputs.put(CompilerFolders.relative(file, stateFolder), Stamps.OF_ANY_AGE.of(file));
    }

    /** The files and jars that were read. */
    List<Path> paths(LibraryFiles classPath, Path stateFolder) {
        List<Path> paths = new ArrayList<>();
        for (String file : files.keySet()) {
            paths.add(stateFolder.resolve(file).normalize());
        }
        for (String resource : resources.keySet()) {
            Path container = classPath.containerOf(resource);
            if (container != null) {
                paths.add(container);
            }
        }
        return paths;
    }

    /** A new class in a package that we have met shows in the state, or in the stamp of its jar or folder. */
    private static List<String> missingPackages(JavaClasses classes) {
        Set<String> packages = new HashSet<>();
        for (JavaClass met : classes.met()) {
            packages.add(met.packageName());
        }
        List<String> missing = new ArrayList<>();
        for (String name : new TreeSet<>(classes.missed())) {
            int end = 0;
            while (end < name.length() && !Character.isUpperCase(name.charAt(end)) && name.indexOf('.', end) > 0) {
                end = name.indexOf('.', end) + 1;
            }
            if (packages.add(name.substring(0, Math.max(0, end - 1)))) {
                missing.add(name);
            }
        }
        return missing;
    }

    /** A class's folder shows a new neighbour, which a scan of its package would find. */
    private static String stampOf(@Nullable Path container, Stamps stamps) {
        if (container == null) {
            return stamps.of(null);
        }
        Path folder = container.toString().endsWith(".class") ? container.getParent() : null;
        return stamps.of(container) + " " + (folder == null ? container.getFileName() : Stamps.ofFolder(folder));
    }

    private static boolean allHold(Map<String, String> stored, Path stateFolder, Stamps stamps) {
        try {
            for (Map.Entry<String, String> file : stored.entrySet()) {
                if (!stamps.holds(
                        file.getValue(), stateFolder.resolve(file.getKey()).normalize())) {
                    return false;
                }
            }
            return true;
        } catch (InvalidPathException damaged) {
            return false;
        }
    }

    boolean haveSameConfiguration(Path stateFolder, Stamps stamps) {
        return allHold(files, stateFolder, stamps);
    }

    boolean areOtherwiseUnchanged(JavaClasses classes, LibraryFiles classPath, Path stateFolder, Stamps stamps) {
        if (!allHold(outputs, stateFolder, stamps.inclusive())) {
            return false;
        }
        for (Map.Entry<String, String> resource : resources.entrySet()) {
            if (resource.getValue().startsWith(Stamps.NEWER)
                    || !resource.getValue().equals(stampOf(classPath.containerOf(resource.getKey()), stamps))) {
                return false;
            }
        }
        for (String name : missing) {
            if (classes.find(name) != null) {
                return false;
            }
        }
        return true;
    }
}
