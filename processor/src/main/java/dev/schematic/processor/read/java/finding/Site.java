package dev.schematic.processor.read.java.finding;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import org.jspecify.annotations.Nullable;

/**
 * A place in Java that a message can be about: a class, a member or a package.
 *
 * @param owner the class that it is in, or is; null for a package
 */
public record Site(
        @Nullable JavaClass owner,
        @Nullable JavaMember member,
        @Nullable PackageElement javaPackage) {
    public static Site of(JavaClass javaClass) {
        return new Site(javaClass, null, null);
    }

    public static Site of(JavaMember member) {
        return new Site(member.owner(), member, null);
    }

    public static Site of(PackageElement javaPackage) {
        return new Site(null, null, javaPackage);
    }

    /** Null where the class is no longer there. */
    public static @Nullable Site at(Origin.InClass place, JavaClasses classes) {
        JavaClass owner = classes.find(place.className());
        return owner == null ? null : new Site(owner, JavaMember.withKey(place.member(), owner), null);
    }

    public Element element() {
        return member != null ? member.element() : owner != null ? owner.element() : requireNonNull(javaPackage);
    }

    public Origin origin() {
        return owner == null
                ? new Origin.InJava(element())
                : new Origin.InClass(owner.name(), member == null ? "" : member.key());
    }

    /** Such as {@code Invoice} or {@code Invoice.total}. */
    public String describe() {
        return member != null ? member.describe() : owner != null ? owner.simpleName() : "package " + javaPackage;
    }

    boolean isOwn() {
        return owner == null || owner.hasSource();
    }
}
