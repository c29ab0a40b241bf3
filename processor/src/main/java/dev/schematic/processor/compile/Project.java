package dev.schematic.processor.compile;

import dev.schematic.processor.read.java.Selection;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.Sources;
import dev.schematic.processor.read.java.finding.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.lang.model.element.PackageElement;

/**
 * All the classes of the module: those that are being compiled, and those that were compiled earlier.
 *
 * @param onMissing is told of each top-level class that is needed and that the compiler cannot load
 */
record Project(JavaClasses classes, Consumer<String> onMissing) {
    /** The types and packages that select something, in the order of their names. */
    List<Site> carriers() {
        SortedMap<String, Site> carriers = new TreeMap<>();
        for (String name : classes.sources().names()) {
            PackageElement folder = classes.findPackage(name);
            if (folder != null && !classes.isLeftover(name) && Selection.isCarrier(folder)) {
                carriers.put(name, Site.of(folder));
            }
            for (JavaClass type : withNested(name)) {
                if (Selection.isCarrier(type)) {
                    carriers.put(type.name(), Site.of(type));
                }
            }
        }
        return List.copyOf(carriers.values());
    }

    /** In the order of their names. */
    List<JavaClass> allClasses() {
        List<JavaClass> all = new ArrayList<>();
        for (String name : classes.sources().names()) {
            if (!all.addAll(withNested(name)) && !name.endsWith(Sources.PACKAGE_INFO)) {
                onMissing.accept(name);
            }
        }
        all.sort(JavaClass.BY_NAME);
        return all;
    }

    private List<JavaClass> withNested(String name) {
        JavaClass topLevel = name.endsWith(Sources.PACKAGE_INFO) ? null : classes.find(name);
        List<JavaClass> found = new ArrayList<>(topLevel == null ? List.of() : List.of(topLevel));
        for (int i = 0; i < found.size(); i++) {
            found.addAll(found.get(i).nested());
        }
        return found;
    }
}
