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
final class EmbeddedKeys implements Evidence {
    private final Map<String, Set<String>> keysByPackage = new HashMap<>();

    @Override
    public Nullness about(UnmarkedProperty property) {
        JavaClass bean = property.bean();
        return property.field() != null && JpaAttributes.has(bean.annotations(), "Embeddable") && isKey(bean)
                ? Nullness.NON_NULL
                : Nullness.UNSPECIFIED;
    }

    /** Teams keep a key in its entity, beside it, or in a package just below. */
    private boolean isKey(JavaClass embeddable) {
        String home = embeddable.packageName();
        for (String name :
                home.contains(".") ? List.of(home, home.substring(0, home.lastIndexOf('.'))) : List.of(home)) {
            if (keysByPackage
                    .computeIfAbsent(name, absent -> keysIn(name, embeddable))
                    .contains(embeddable.name())) {
                return true;
            }
        }
        return false;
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
