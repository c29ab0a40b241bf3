package dev.schematic.springtest.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Finds a declaration's line when a failure needs it, which saves every build from noting all of them. */
final class SourceLines {
    private static final Map<List<Object>, Long> KNOWN = new ConcurrentHashMap<>();

    private SourceLines() {}

    /**
     * 0 where the file or the class is not there. A member that Lombok made is at its class.
     *
     * @param simpleName such as {@code Outer.Inner}
     */
    static long of(Path source, String simpleName, String member, List<String> parameterTypes) {
        return KNOWN.computeIfAbsent(
                List.of(source, simpleName, member, parameterTypes),
                key -> find(source, simpleName, member, parameterTypes));
    }

    private static long find(Path source, String simpleName, String member, List<String> parameterTypes) {
        try {
            String text = new String(Files.readAllBytes(source), UTF_8);
            JavacTask task = parserOf(source, text);
            CompilationUnitTree file = task.parse().iterator().next();
            Tree found = null;
            List<? extends Tree> scope = file.getTypeDecls();
            for (String name : (simpleName + "." + member).split("\\.", -1)) {
                Tree inner = named(name, parameterTypes, scope);
                found = inner != null ? inner : found;
                scope = inner instanceof ClassTree type ? type.getMembers() : List.of();
            }
            return found == null
                    ? 0
                    : lineOfName(found, file, Trees.instance(task).getSourcePositions(), text);
        } catch (IOException notThere) {
            return 0;
        }
    }

    private static JavacTask parserOf(Path source, String text) {
        JavaFileObject file = new SimpleJavaFileObject(source.toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
        return (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, ignored -> {}, List.of("-proc:none"), null, List.of(file));
    }

    private static @Nullable Tree named(String name, List<String> parameterTypes, List<? extends Tree> scope) {
        return scope.stream()
                .filter(tree -> !name.isEmpty() && nameOf(tree).equals(name))
                .min(Comparator.comparingInt(
                        tree -> tree instanceof MethodTree method ? differences(method, parameterTypes) : 0))
                .orElse(null);
    }

    /** Tells overloads apart by the simple names of their parameters' types, since nothing is resolved. */
    private static int differences(MethodTree method, List<String> parameterTypes) {
        if (method.getParameters().size() != parameterTypes.size()) {
            return Integer.MAX_VALUE;
        }
        int differences = 0;
        for (int i = 0; i < parameterTypes.size(); i++) {
            String written = method.getParameters().get(i).getType().toString();
            differences += written.contains(parameterTypes.get(i).replaceFirst(".*[.$]", "")) ? 0 : 1;
        }
        return differences;
    }

    private static String nameOf(Tree tree) {
        if (tree instanceof ClassTree type) {
            return type.getSimpleName().toString();
        } else if (tree instanceof MethodTree method) {
            return method.getName().toString();
        }
        return tree instanceof VariableTree field ? field.getName().toString() : "";
    }

    private static ModifiersTree modifiersOf(Tree tree) {
        if (tree instanceof ClassTree type) {
            return type.getModifiers();
        }
        return tree instanceof MethodTree method ? method.getModifiers() : ((VariableTree) tree).getModifiers();
    }

    /** A tree starts at its annotations, which may stand on lines of their own. */
    private static long lineOfName(Tree tree, CompilationUnitTree file, SourcePositions positions, String text) {
        long start = Math.max(0, positions.getStartPosition(file, tree));
        for (Tree annotation : modifiersOf(tree).getAnnotations()) {
            start = Math.max(start, positions.getEndPosition(file, annotation));
        }
        Matcher name = Pattern.compile("(?<![\\w$])" + Pattern.quote(nameOf(tree)) + "(?![\\w$])")
                .matcher(text);
        return file.getLineMap().getLineNumber(name.find((int) start) ? name.start() : start);
    }
}
