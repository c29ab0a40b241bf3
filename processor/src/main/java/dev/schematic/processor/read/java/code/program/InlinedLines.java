package dev.schematic.processor.read.java.code.program;

import static java.lang.Integer.parseInt;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** Kotlin numbers the code of inline functions past the end of the file. Its source map (JSR 45) has the lines of the calls. */
final class InlinedLines {
    private static final Pattern RANGE = Pattern.compile("(?m)^(\\d{1,5})#1:(\\d{1,5})(?:,(\\d{1,5}))?$");

    private InlinedLines() {}

    /** Gives inlined code the line that called for it. */
    static ClassNode movedToCalls(ClassNode node) {
        int start = node.sourceDebug == null ? -1 : node.sourceDebug.indexOf("*S KotlinDebug");
        if (start < 0) {
            return node;
        }
        Map<Integer, Integer> calls = new HashMap<>();
        for (Matcher range = RANGE.matcher(node.sourceDebug.substring(start)); range.find(); ) {
            for (int i = 0; i < parseInt(requireNonNullElse(range.group(3), "1")); i++) {
                calls.put(parseInt(range.group(2)) + i, parseInt(range.group(1)));
            }
        }
        for (MethodNode method : node.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof LineNumberNode number) {
                    number.line = calls.getOrDefault(number.line, number.line);
                }
            }
        }
        return node;
    }
}
