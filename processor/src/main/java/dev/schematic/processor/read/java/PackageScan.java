package dev.schematic.processor.read.java;

import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.util.ElementFilter;

/** One name in {@code @SchematicSource(packages = ...)}. */
record PackageScan(String root, boolean withSubpackages) {
    private static final String TREE = "..";

    static PackageScan of(String written) {
        boolean tree = written.endsWith(TREE) && written.length() > TREE.length();
        return new PackageScan(tree ? written.substring(0, written.length() - TREE.length()) : written, tree);
    }

    boolean covers(String packageName) {
        return packageName.equals(root) || (withSubpackages && packageName.startsWith(root + "."));
    }

    /** All but the private ones and the annotations, from sources and jars alike. */
    List<JavaClass> typesIn(Application application) {
        JavaClasses classes = application.classes();
        Set<String> names = new TreeSet<>(List.of(root));
        application.selectedPackages().stream().filter(this::covers).forEach(names::add);
        List<JavaClass> found = new ArrayList<>();
        for (String name : names) {
            for (PackageElement element : classes.elements().getAllPackageElements(name)) {
                ElementFilter.typesIn(element.getEnclosedElements()).forEach(type -> collect(classes.of(type), found));
            }
        }
        return found;
    }

    private static void collect(JavaClass type, List<JavaClass> found) {
        if (!type.is(Modifier.PRIVATE) && type.kind() != ElementKind.ANNOTATION_TYPE) {
            found.add(type);
            type.nested().forEach(nested -> collect(nested, found));
        }
    }
}
