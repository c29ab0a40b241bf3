package dev.schematic.processor.read.java.code.program;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldNode;

/** A field. There is one instance for each. */
public final class FieldRef {
    private final @Nullable Program program;
    private final String className;
    private final FieldNode node;

    FieldRef(@Nullable Program program, String className, FieldNode node) {
        this.program = program;
        this.className = className;
        this.node = node;
    }

    /** A field that no class declares, in which a model keeps what it knows of a library's object. */
    public static FieldRef ofModel(String name) {
        return new FieldRef(
                null, "java/lang/Object", new FieldNode(Opcodes.ACC_FINAL, name, "Ljava/lang/Object;", null, null));
    }

    public String className() {
        return className;
    }

    public String name() {
        return node.name;
    }

    public Type erasedType() {
        return Type.getType(node.desc);
    }

    public boolean isFinal() {
        return (node.access & Opcodes.ACC_FINAL) != 0;
    }

    public boolean isPrivate() {
        return (node.access & Opcodes.ACC_PRIVATE) != 0;
    }

    /** The value that the compiler has folded into it, or null. */
    public @Nullable Object constant() {
        return node.value;
    }

    /** Null where no compiler shows it. */
    public @Nullable JavaMember member() {
        JavaClass owner = program == null ? null : program.classOf(className);
        return owner == null ? null : owner.field(node.name);
    }

    /** Its type in an object of the given type. */
    public JavaType typeIn(JavaType owner, Program in) {
        JavaMember member = member();
        return member == null ? in.typeOf(erasedType()) : Program.typeIn(owner, member);
    }

    /** Such as {@code Book.title}. */
    public String describe() {
        return Program.simpleNameOf(className) + "." + node.name;
    }
}
