package dev.schematic.processor.read.java.element;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * What only source code has: Javadoc and parameter names. The notes on a class are taken when it is compiled, and stand
 * in for its source in later compilations that see only its class file.
 */
public final class SourceNotes {
    static final String CLASS_DOC = "";

    private final Map<String, Map<String, String>> remembered;
    private final Map<String, Map<String, String>> taken = new HashMap<>();

    /** @param remembered the notes from earlier compilations, by canonical class name */
    public SourceNotes(Map<String, Map<String, String>> remembered) {
        this.remembered = remembered;
    }

    /** The classes whose notes were taken from source in this compilation so far. */
    public Set<String> takenClasses() {
        return Set.copyOf(taken.keySet());
    }

    boolean remembers(String className) {
        return remembered.containsKey(className);
    }

    static String parametersKey(String memberKey) {
        return memberKey + "#parameters";
    }

    public Map<String, String> of(JavaClass javaClass) {
        if (!javaClass.isSource()) {
            return remembered.getOrDefault(javaClass.name(), Map.of());
        }
        Map<String, String> notes = taken.get(javaClass.name());
        if (notes == null) {
            notes = new TreeMap<>();
            Trees trees = javaClass.classes().sources().trees();
            if (trees == null) {
                takeFromElements(javaClass, notes);
            } else {
                takeFromTree(javaClass, trees, notes);
            }
            taken.put(javaClass.name(), notes);
        }
        return notes;
    }

    /** Asking javac for an element's comment searches its class each time, so this walks the class once instead. */
    private static void takeFromTree(JavaClass javaClass, Trees trees, Map<String, String> notes) {
        TreePath classPath = javaClass.classes().sources().pathOf(javaClass.element());
        if (classPath == null) {
            return;
        }
        put(notes, CLASS_DOC, commentAt(classPath, trees, javaClass));
        for (Tree member : ((ClassTree) classPath.getLeaf()).getMembers()) {
            if (!(member instanceof MethodTree || member instanceof VariableTree)) {
                continue;
            }
            TreePath path = new TreePath(classPath, member);
            String comment = commentAt(path, trees, javaClass);
            boolean namesMatter = member instanceof MethodTree method && parameterNamesMatter(method, javaClass);
            Element element = comment != null || namesMatter ? trees.getElement(path) : null;
            if (element != null) {
                note(javaClass, element, comment, namesMatter, notes);
            }
        }
    }

    private static @Nullable String commentAt(TreePath path, Trees trees, JavaClass owner) {
        return ImportedNames.qualify(trees.getDocComment(path), path.getCompilationUnit(), owner.classes());
    }

    private static boolean parameterNamesMatter(MethodTree method, JavaClass owner) {
        boolean annotated = !method.getModifiers().getAnnotations().isEmpty();
        for (VariableTree parameter : method.getParameters()) {
            annotated |= !parameter.getModifiers().getAnnotations().isEmpty();
        }
        // A record's only unannotated creator is its canonical constructor, whose names the class file has.
        boolean mayBeCreator = method.getReturnType() == null && !owner.isRecord();
        return !method.getParameters().isEmpty() && (annotated || mayBeCreator);
    }

    private static void takeFromElements(JavaClass javaClass, Map<String, String> notes) {
        Elements elements = javaClass.classes().elements();
        put(notes, CLASS_DOC, elements.getDocComment(javaClass.element()));
        List<String> components = javaClass.recordComponents();
        for (JavaMember member : javaClass.members()) {
            // ECJ crashes when asked for the comment of what it derived from a record component.
            boolean derived = components.contains(member.name())
                    || (javaClass.isRecord() && member.kind() == ElementKind.CONSTRUCTOR);
            note(
                    javaClass,
                    member.element(),
                    derived ? null : elements.getDocComment(member.element()),
                    member.parameterCount() > 0,
                    notes);
        }
    }

    private static void note(
            JavaClass javaClass,
            Element member,
            @Nullable String comment,
            boolean withNames,
            Map<String, String> notes) {
        String key = javaClass.classes().keyOf(member);
        put(notes, key, comment);
        if (withNames) {
            StringJoiner names = new StringJoiner(",");
            for (VariableElement parameter : ((ExecutableElement) member).getParameters()) {
                names.add(parameter.getSimpleName());
            }
            notes.put(parametersKey(key), names.toString());
        }
    }

    private static void put(Map<String, String> notes, String key, @Nullable String value) {
        if (value != null) {
            notes.put(key, value);
        }
    }
}
