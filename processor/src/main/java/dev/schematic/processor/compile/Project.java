package dev.schematic.processor.compile;

import dev.schematic.processor.read.java.Selection;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.Sources;
import dev.schematic.processor.read.java.finding.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import org.jspecify.annotations.Nullable;

/** All the classes of the module: those that are being compiled, and those that were compiled earlier. */
final class Project {
    private final JavaClasses classes;
    private final Consumer<String> onMissing;
    private final SortedSet<String> names = new TreeSet<>();

    /** @param onMissing is told of each top-level class that is needed and that the compiler cannot load */
    Project(JavaClasses classes, Consumer<String> onMissing) {
        this.classes = classes;
        this.onMissing = onMissing;
        names.addAll(classes.sources().compiling());
        names.addAll(classes.sources().earlier());
    }

    JavaClasses classes() {
        return classes;
    }

    /** The types and packages that select something, in the order of their names. */
    List<Site> carriers() {
        SortedMap<String, Site> carriers = new TreeMap<>();
        for (String name : names) {
            PackageElement folder = packageOf(name, classes);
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
        List<JavaClass> all = new ArrayList<>(names.size());
        for (String name : names) {
            if (!all.addAll(withNested(name)) && !name.endsWith(Sources.PACKAGE_INFO)) {
                onMissing.accept(name);
            }
        }
        all.sort(JavaClass.BY_NAME);
        return all;
    }

    /** Whether all that is left of it is a class file that nothing has cleared away. */
    boolean isDeleted(JavaClass javaClass) {
        return classes.isLeftover(Sources.nameOf(javaClass.element()));
    }

    /** The source file of a type or a package; null where that is not known. */
    @Nullable
    Path sourceOf(Element element) {
        return classes.sources().pathOf(Sources.nameOf(element));
    }

    /** Null unless the name is that of a {@code package-info}. */
    static @Nullable PackageElement packageOf(String name, JavaClasses classes) {
        return name.endsWith(Sources.PACKAGE_INFO)
                ? classes.elements().getPackageElement(name.substring(0, name.length() - Sources.PACKAGE_INFO.length()))
                : null;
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
