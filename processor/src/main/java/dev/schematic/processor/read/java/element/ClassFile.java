package dev.schematic.processor.read.java.element;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The class file of a compiled class, for what the compiler does not show of it. */
public final class ClassFile {
    static final int MAJOR_VERSION_OFFSET = 7;
    static final ClassFile ABSENT = new ClassFile(null, Map.of());

    private final byte @Nullable [] bytes;
    private final Map<String, Map<String, Annotations>> typeAnnotations;
    private @Nullable Map<String, List<String>> parameterNames;

    private ClassFile(byte @Nullable [] bytes, Map<String, Map<String, Annotations>> typeAnnotations) {
        this.bytes = bytes;
        this.typeAnnotations = typeAnnotations;
    }

    static ClassFile read(JavaClass javaClass) {
        byte[] bytes = javaClass.classes().classFiles().read(javaClass.internalName());
        if (bytes == null) {
            return ABSENT;
        }
        if (!new String(bytes, ISO_8859_1).contains("isibleTypeAnnotations")) {
            return new ClassFile(bytes, Map.of());
        }
        return new ClassFile(
                bytes, TypeAnnotationReader.read(parse(bytes, ClassReader.SKIP_CODE), javaClass.classes()));
    }

    /** A class file with only its declarations, which no edit of a method's body changes. A damaged one stays whole. */
    public static byte[] withoutCode(byte[] bytes) {
        try {
            ClassNode node = parse(withKnownVersion(bytes), ClassReader.SKIP_CODE);
            // These come and go with lambdas.
            node.methods.removeIf(method -> (method.access & Opcodes.ACC_SYNTHETIC) != 0);
            node.innerClasses.removeIf(inner -> inner.name.startsWith("java/"));
            ClassWriter writer = new ClassWriter(0);
            node.accept(writer);
            return writer.toByteArray();
        } catch (RuntimeException damaged) {
            return bytes;
        }
    }

    /** The name of the file that it was compiled from; null where that is not recorded, or the bytes are damaged. */
    static @Nullable String sourceNameIn(byte @Nullable [] bytes) {
        try {
            return bytes == null ? null : parse(bytes, ClassReader.SKIP_CODE).sourceFile;
        } catch (RuntimeException damaged) {
            return null;
        }
    }

    /** ASM refuses versions newer than itself, though what we read has long been stable. */
    public static byte[] withKnownVersion(byte[] bytes) {
        bytes[MAJOR_VERSION_OFFSET] = (byte) Math.min(bytes[MAJOR_VERSION_OFFSET], Opcodes.V21);
        return bytes;
    }

    public static ClassNode parse(byte[] bytes, int flags) {
        ClassNode node = new ClassNode();
        new ClassReader(bytes).accept(node, flags | ClassReader.SKIP_FRAMES);
        return node;
    }

    /** The annotations in one written type, by their path in it; null where there is no file. */
    @Nullable
    Map<String, Annotations> typeAnnotations(String key) {
        return bytes == null ? null : typeAnnotations.getOrDefault(key, Map.of());
    }

    boolean hasTypeAnnotations() {
        return !typeAnnotations.isEmpty();
    }

    boolean isPresent() {
        return bytes != null;
    }

    /** Null unless the class was compiled with {@code -parameters}. */
    @Nullable
    List<String> parameterNames(String key) {
        if (bytes == null) {
            return null;
        } else if (parameterNames == null) {
            parameterNames = new HashMap<>();
            for (MethodNode method : parse(bytes, ClassReader.SKIP_CODE).methods) {
                if (method.parameters != null && method.parameters.stream().allMatch(each -> each.name != null)) {
                    List<String> names =
                            method.parameters.stream().map(each -> each.name).toList();
                    parameterNames.putIfAbsent(keyOf(method), names);
                }
            }
        }
        return parameterNames.get(key);
    }

    /** The same as {@link JavaMember#key()}. */
    public static String keyOf(MethodNode method) {
        StringJoiner key = new StringJoiner(",", method.name + "(", ")");
        for (Type parameter : Type.getArgumentTypes(method.desc)) {
            key.add(parameter.getClassName());
        }
        return key.toString();
    }

    /** The index is that of an interface, or -1 for the superclass. */
    static String supertypeKey(int index) {
        return "extends " + index;
    }

    static String boundKey(int parameterIndex) {
        return "bound " + parameterIndex;
    }
}
