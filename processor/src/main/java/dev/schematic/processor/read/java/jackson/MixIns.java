package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** The annotations that mix-ins lend to a class and to its members. */
final class MixIns {
    private final Jackson jackson;
    private final JavaClass javaClass;
    private final List<Lender> lenders = new ArrayList<>(0);

    /** A mix-in, or one of its supertypes, and the class that it is registered for. */
    private record Lender(JavaClass target, JavaClass mixIn) {}

    MixIns(Jackson jackson, JavaClass javaClass) {
        this.jackson = jackson;
        this.javaClass = javaClass;
        if (!jackson.mapper().mixIns().byName().isEmpty()) {
            javaClass.hierarchy().forEach(this::add);
            add(javaClass.classes().objectType().javaClass());
        }
    }

    private void add(JavaClass target) {
        JavaClass mixIn = jackson.mapper().mixInFor(target);
        if (mixIn != null) {
            lenders.add(new Lender(target, mixIn));
            for (JavaClass parent : mixIn.supertypes()) {
                if (!parent.isPlatform() && !javaClass.isSubtypeOf(parent.name())) {
                    lenders.add(new Lender(target, parent));
                }
            }
        }
    }

    /** The annotations of the class or of one of its supertypes, after those of its mix-in. */
    JsonAnnotations onClass(JavaClass type) {
        Annotations all = Annotations.NONE;
        for (Lender lender : lenders) {
            all = lender.target().equals(type) ? all.then(lender.mixIn().annotations()) : all;
        }
        return jackson.select(type.isPlatform() ? all : all.then(type.annotations()));
    }

    JsonAnnotations on(JavaMember member) {
        return jackson.select(allOn(member));
    }

    /** The member's annotations, after those of mix-ins for its class and subclasses, and before those for superclasses. */
    Annotations allOn(JavaMember member) {
        if (lenders.isEmpty()) {
            return member.annotations();
        }
        Annotations before = Annotations.NONE;
        Annotations after = Annotations.NONE;
        for (Lender lender : lenders) {
            JavaMember twin = twinOf(member, lender.mixIn());
            if (twin != null && lender.target().isSubtypeOf(member.owner().name())) {
                before = before.then(twin.annotations());
            } else if (twin != null && member.kind() == ElementKind.METHOD) {
                after = after.then(twin.annotations());
            }
        }
        return before.then(member.annotations()).then(after);
    }

    JsonAnnotations onParameter(JavaMember creator, int index) {
        Annotations all = Annotations.NONE;
        for (Lender lender : lenders) {
            JavaMember twin = lender.target().equals(creator.owner()) ? twinOf(creator, lender.mixIn()) : null;
            all = twin == null ? all : all.then(twin.parameters().get(index).annotations());
        }
        return jackson.select(all.then(creator.parameters().get(index).annotations()));
    }

    private static @Nullable JavaMember twinOf(JavaMember member, JavaClass mixIn) {
        for (JavaMember other : mixIn.membersNamed(member.name())) {
            if (other.key().equals(member.key())) {
                return other;
            }
        }
        return null;
    }
}
