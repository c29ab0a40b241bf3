package dev.schematic.processor.read.java.constant;

import dev.schematic.processor.read.java.element.JavaMember;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The code of one class, as expressions. */
interface Code {
    Expression initializerOf(JavaMember staticField);

    /** What a method without parameters returns, if it does nothing else that matters. */
    Expression resultOf(JavaMember method);

    /** How the enum makes one of its constants; null where that cannot be told. */
    @Nullable
    Construction constructionOf(JavaMember constant);

    /** What a constant's own body returns from the method; null where it does not override it. */
    @Nullable
    Expression overrideIn(JavaMember constant, String method);

    /** Whether anything but a constructor or initializer assigns the instance field. */
    boolean isReassigned(String field);

    /**
     * One call of a constructor.
     *
     * @param arguments in terms of the caller's parameters
     * @param assignments what it gives each field, in terms of its own parameters
     * @param delegate the constructor that it calls with {@code this(...)}, or null
     */
    record Construction(
            List<Expression> arguments,
            Map<String, Expression> assignments,
            @Nullable Construction delegate) {}
}
