package dev.schematic.processor.prelink;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Copies a folder of classes and resources, with the code that the JVM would generate for them written out. */
public final class Prelinker {
    private Prelinker() {}

    /** The arguments are the folder to read and the folder to write, whose contents are replaced. */
    public static void main(String[] arguments) throws IOException {
        Path from = Path.of(arguments[0]);
        Path to = Path.of(arguments[1]);
        for (Path stale : Files.isDirectory(to) ? filesIn(to) : List.<Path>of()) {
            Files.delete(stale);
        }
        Map<String, LambdaClass> lambdas = new TreeMap<>();
        for (Path file : filesIn(from)) {
            byte[] bytes = Files.readAllBytes(file);
            write(
                    to.resolve(from.relativize(file)),
                    file.toString().endsWith(".class") ? prelink(bytes, lambdas) : bytes);
        }
        for (Map.Entry<String, LambdaClass> lambda : lambdas.entrySet()) {
            write(
                    to.resolve(lambda.getKey() + ".class"),
                    bytesOf(lambda.getValue().toNode()));
        }
    }

    private static byte[] prelink(byte[] bytes, Map<String, LambdaClass> lambdas) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, 0);
        for (MethodNode method : List.copyOf(type.methods)) {
            // Only a debugger reads these names, and loading a class pays for each.
            method.localVariables = null;
            method.visibleLocalVariableAnnotations = null;
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode site && LambdaSite.isOne(site)) {
                    LambdaSite lambda = new LambdaSite(type, site);
                    method.instructions.insertBefore(
                            site,
                            lambdas.computeIfAbsent(lambda.className(), name -> new LambdaClass(lambda))
                                    .add(lambda));
                    method.instructions.remove(site);
                } else if (instruction instanceof InvokeDynamicInsnNode site && RecordMethods.isOne(site)) {
                    RecordMethods.writeOut(site, method);
                }
            }
        }
        return bytesOf(type);
    }

    private static byte[] bytesOf(ClassNode type) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    /** In order, so that the jar is reproducible. */
    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .sorted(Comparator.comparing(file -> file.toString().replace(File.separatorChar, '/')))
                    .toList();
        }
    }

    private static void write(Path file, byte[] bytes) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.write(file, bytes);
    }
}
