package dev.schematic.processor.read.java.code.program;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A field. There is one instance for each. */
public final class FieldRef {
    private final @Nullable Program program;
    private final String className;
    private final String name;
    private final String descriptor;
    private final int access;
    private final @Nullable Object constant;

    FieldRef(
            @Nullable Program program,
            String className,
            String name,
            String descriptor,
            int access,
            @Nullable Object constant) {
        this.program = program;
        this.className = className;
        this.name = name;
        this.descriptor = descriptor;
        this.access = access;
        this.constant = constant;
    }

    /** A field that no class declares, in which a model keeps what it knows of a library's object. */
    public static FieldRef ofModel(String name) {
        return new FieldRef(null, "java/lang/Object", name, "Ljava/lang/Object;", Opcodes.ACC_FINAL, null);
    }

    public String className() {
        return className;
    }

    public String name() {
        return name;
    }

    public Type erasedType() {
        return Type.getType(descriptor);
    }

    public boolean isFinal() {
        return (access & Opcodes.ACC_FINAL) != 0;
    }

    public boolean isPrivate() {
        return (access & Opcodes.ACC_PRIVATE) != 0;
    }

    /** The value that the compiler has folded into it, or null. */
    public @Nullable Object constant() {
        return constant;
    }

    /** Null where no compiler shows it. */
    public @Nullable JavaMember member() {
        JavaClass owner = program == null ? null : program.classOf(className);
        return owner == null ? null : owner.field(name);
    }

    /** Its type in an object of the given type. */
    public JavaType typeIn(JavaType owner, Program in) {
        JavaMember member = member();
        if (member == null) {
            return in.typeOf(erasedType());
        }
        return (owner.isSubtypeOf(member.owner().name())
                        ? owner
                        : member.owner().asRawType())
                .typeOf(member);
    }

    /** Such as {@code Book.title}. */
    public String describe() {
        return Program.simpleNameOf(className) + "." + name;
    }
}
