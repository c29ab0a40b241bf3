package dev.schematic.processor.read.java.element;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.annotation.processing.Filer;
import javax.lang.model.element.ModuleElement;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The class file of a compiled class, for what the compiler does not show of it. */
public final class ClassFile {
    static final ClassFile ABSENT = new ClassFile(null, Map.of());

    private static final int MAJOR_VERSION_OFFSET = 7;

    private final byte @Nullable [] bytes;
    private final Map<String, Map<String, Annotations>> typeAnnotations;

    private ClassFile(byte @Nullable [] bytes, Map<String, Map<String, Annotations>> typeAnnotations) {
        this.bytes = bytes;
        this.typeAnnotations = typeAnnotations;
    }

    static ClassFile read(JavaClass javaClass) {
        byte[] bytes = find(javaClass, javaClass.binaryName());
        if (bytes == null) {
            return ABSENT;
        }
        boolean annotated = new String(bytes, StandardCharsets.ISO_8859_1).contains("isibleTypeAnnotations");
        return new ClassFile(
                bytes,
                annotated
                        ? TypeAnnotationReader.read(parse(bytes, ClassReader.SKIP_CODE), javaClass.classes())
                        : Map.of());
    }

    /** The code of an anonymous class in the same package, which has no element. */
    public static @Nullable ClassNode codeBeside(JavaClass neighbour, String internalName) {
        return new ClassFile(find(neighbour, internalName), Map.of()).code();
    }

    private static byte @Nullable [] find(JavaClass javaClass, String binaryName) {
        String packageName = javaClass.packageName();
        String file = binaryName.substring(packageName.isEmpty() ? 0 : packageName.length() + 1) + ".class";
        ModuleElement module = javaClass.classes().elements().getModuleOf(javaClass.element());
        boolean modular = module != null && !module.isUnnamed();
        Filer filer = javaClass.classes().filer();
        byte[] bytes = modular
                ? read(filer, StandardLocation.MODULE_PATH, module.getQualifiedName() + "/" + packageName, file)
                : read(filer, StandardLocation.CLASS_PATH, packageName, file);
        return bytes != null ? bytes : read(filer, StandardLocation.CLASS_OUTPUT, packageName, file);
    }

    private static byte @Nullable [] read(Filer filer, StandardLocation location, String packageName, String file) {
        try (InputStream in = filer.getResource(location, packageName, file).openInputStream()) {
            return in.readAllBytes();
        } catch (IOException | RuntimeException notThere) {
            // Compilers differ in what they throw for a location that lacks the file or the module.
            return null;
        }
    }

    private static ClassNode parse(byte[] bytes, int flags) {
        // ASM refuses versions newer than itself, though what we read has long been stable.
        bytes[MAJOR_VERSION_OFFSET] = (byte) Math.min(bytes[MAJOR_VERSION_OFFSET], Opcodes.V21);
        ClassNode node = new ClassNode();
        new ClassReader(bytes).accept(node, flags | ClassReader.SKIP_FRAMES);
        return node;
    }

    /** The whole class with its code; null where there is no file. */
    public @Nullable ClassNode code() {
        return bytes == null ? null : parse(bytes, ClassReader.SKIP_DEBUG);
    }

    /** The annotations in one written type, by their path in it; null where there is no file. */
    @Nullable
    Map<String, Annotations> typeAnnotations(String key) {
        return bytes == null ? null : typeAnnotations.getOrDefault(key, Map.of());
    }

    /** Null unless the class was compiled with {@code -parameters}. */
    @Nullable
    List<String> parameterNames(String key) {
        for (MethodNode method : bytes == null ? List.<MethodNode>of() : parse(bytes, ClassReader.SKIP_CODE).methods) {
            if (method.parameters != null && keyOf(method).equals(key)) {
                List<String> names = method.parameters.stream()
                        .map(parameter -> parameter.name)
                        .toList();
                return names.contains(null) ? null : names;
            }
        }
        return null;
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
