package dev.schematic.processor.read.java.constant;

import dev.schematic.processor.read.java.element.JavaMember;
import org.jspecify.annotations.Nullable;

/** Stands for code that we cannot get at. */
record UnreadableCode(String reason) implements Code {
    @Override
    public Expression initializerOf(JavaMember staticField) {
        return new Expression.Unknown(reason);
    }

    @Override
    public Expression resultOf(JavaMember method) {
        return new Expression.Unknown(reason);
    }

    @Override
    public @Nullable Construction constructionOf(JavaMember constant) {
        return null;
    }

    @Override
    public @Nullable Expression overrideIn(JavaMember constant, String method) {
        return null;
    }

    @Override
    public boolean isReassigned(String field) {
        return false;
    }
}
