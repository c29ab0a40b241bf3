package dev.schematic.processor.read.java.element;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** A local variable, or a parameter of a method or lambda. Each declaration has one instance. */
public final class LocalVariable {
    private final String name;
    private final @Nullable Tree writtenType;
    private final NameScope names;

    LocalVariable(VariableTree declaration, NameScope names) {
        this.name = declaration.getName().toString();
        this.writtenType = declaration.getType();
        this.names = names;
    }

    public String name() {
        return name;
    }

    /** Null where it is left to the compiler. */
    public @Nullable JavaType type() {
        // Few are asked for theirs, and resolving a name means asking each import.
        JavaType type = writtenType == null ? null : names.typeOf(writtenType);
        return type == null || type.kind() == TypeKind.ERROR ? null : type;
    }

    @Override
    public String toString() {
        return name;
    }
}
