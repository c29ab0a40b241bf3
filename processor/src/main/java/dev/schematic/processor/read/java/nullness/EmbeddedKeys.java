package dev.schematic.processor.read.java.nullness;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.Nullness;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** The parts of an {@code @EmbeddedId} are not null. Nothing on the embeddable says that it is one, so its entity is sought. */
final class EmbeddedKeys {
    private final Map<String, Set<String>> keysByPackage = new HashMap<>();

    Nullness about(UnmarkedProperty property) {
        return property.field() != null && isKey(property.bean()) ? Nullness.NON_NULL : Nullness.UNSPECIFIED;
    }

    /** Teams keep a key in its entity, beside it, or in a package just below. */
    boolean isKey(JavaClass type) {
        if (!JpaAttributes.has(type.annotations(), "Embeddable")) {
            return false;
        }
        String home = type.packageName();
        return isKeyIn(home, type) || (home.contains(".") && isKeyIn(home.substring(0, home.lastIndexOf('.')), type));
    }

    private boolean isKeyIn(String packageName, JavaClass type) {
        Set<String> keys = keysByPackage.computeIfAbsent(packageName, name -> keysIn(name, type));
        return keys.contains(type.name());
    }

    private static Set<String> keysIn(String packageName, JavaClass neighbour) {
        Elements elements = neighbour.classes().elements();
        ModuleElement module = elements.getModuleOf(neighbour.element());
        PackageElement folder = module == null
                ? elements.getPackageElement(packageName)
                : elements.getPackageElement(module, packageName);
        Set<String> keys = new HashSet<>();
        for (TypeElement element :
                folder == null ? List.<TypeElement>of() : ElementFilter.typesIn(folder.getEnclosedElements())) {
            JavaClass type = neighbour.classes().of(element);
            for (JavaMember member : JpaAttributes.isManaged(type) ? type.members() : List.<JavaMember>of()) {
                if (JpaAttributes.has(member.annotations(), "EmbeddedId")) {
                    keys.add(member.type().name());
                }
            }
        }
        return keys;
    }
}
