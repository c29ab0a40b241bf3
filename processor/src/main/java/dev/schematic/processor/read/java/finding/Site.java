package dev.schematic.processor.read.java.finding;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * A place in Java that a message can be about.
 *
 * @param owner the class that it is in, or is; null for a package
 */
public record Site(@Nullable JavaClass owner, Element element) {
    public static Site of(JavaClass javaClass) {
        return new Site(javaClass, javaClass.element());
    }

    public static Site of(JavaMember member) {
        return new Site(member.owner(), member.element());
    }

    public Origin origin() {
        return new Origin.InJava(element, owner == null ? "" : owner.simpleName());
    }

    /** Such as {@code Invoice} or {@code Invoice.total}. */
    public String describe() {
        if (owner == null) {
            return "package " + element;
        }
        return element.equals(owner.element())
                ? owner.simpleName()
                : owner.simpleName() + "." + element.getSimpleName();
    }

    boolean isOwn() {
        return owner == null || owner.isOwn();
    }
}
