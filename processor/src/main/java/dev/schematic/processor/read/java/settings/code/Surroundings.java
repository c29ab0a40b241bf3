package dev.schematic.processor.read.java.settings.code;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import org.jspecify.annotations.Nullable;

/** What the code meets that is not its own: the libraries that matter, and Spring's container. */
public interface Surroundings {
    /** For a class that is or extends one that matters; otherwise null. */
    @Nullable
    StandIn standInFor(JavaClass created, Invocation construction);

    /** The result of a library's static method that matters; otherwise null. */
    @Nullable
    Object callStatic(JavaClass owner, Invocation call);

    /** What Spring gives a field or parameter. */
    Object inject(JavaMember target);

    /** The one bean that a call of this method gives; null for any other method. */
    @Nullable
    Object beanOf(JavaMember method);
}
