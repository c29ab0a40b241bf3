package dev.schematic.processor.read.java.code.program;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.element.ClassFile;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** The code of all classes, in whichever module. Each class file is parsed when it is first needed. */
public final class Program {
    private static final Pattern LOCAL_CLASS = Pattern.compile("\\$\\d");

    private final JavaClasses classes;
    private final Map<String, Optional<ClassNode>> nodes = new HashMap<>();
    private final Map<MethodNode, MethodCode> methods = new HashMap<>();
    private final Map<List<String>, Optional<MethodCode>> resolved = new HashMap<>();
    private final Map<List<String>, Optional<JavaMember>> members = new HashMap<>();
    private final Map<String, FieldRef> fields = new HashMap<>();
    private final Map<JavaMember, FieldRef> fieldsByMember = new HashMap<>();
    private final Map<String, JavaType> types = new HashMap<>();

    private Program(JavaClasses classes) {
        this.classes = classes;
    }

    public static Program of(JavaClasses classes) {
        return classes.shared(Program.class, Program::new);
    }

    public JavaClasses classes() {
        return classes;
    }

    /** The descriptor of a type that is spelt as in {@link JavaMember#key()}. */
    public static String descriptorOf(String erasedName) {
        int primitive = List.of("void", "boolean", "char", "byte", "short", "int", "float", "long", "double")
                .indexOf(erasedName);
        return erasedName.endsWith("[]")
                ? "[" + descriptorOf(erasedName.substring(0, erasedName.length() - 2))
                : primitive >= 0
                        ? "VZCBSIFJD".substring(primitive, primitive + 1)
                        : "L" + erasedName.replace('.', '/') + ";";
    }

    public static String simpleNameOf(String className) {
        return className.substring(Math.max(className.lastIndexOf('/'), className.lastIndexOf('$')) + 1);
    }

    /** One name stands for all arrays. */
    public static String classNameOf(JavaType type) {
        return type.isClass() ? type.javaClass().internalName() : "[Ljava/lang/Object;";
    }

    /** The type of a member in an object, with that object's type arguments if it is of the member's class. */
    public static JavaType typeIn(JavaType owner, JavaMember member) {
        JavaClass declaring = member.owner();
        return (owner.isSubtypeOf(declaring.name()) ? owner : declaring.asRawType()).typeOf(member);
    }

    public static boolean isPlatform(String className) {
        return className.startsWith("java/") || className.startsWith("[");
    }

    /** Whether no compiler shows the class as an element: it is anonymous, or declared in a method. */
    public static boolean isLocal(String className) {
        return className.indexOf('$') >= 0 && LOCAL_CLASS.matcher(className).find();
    }

    public boolean hasCode(String className) {
        return nodeOf(className) != null;
    }

    private @Nullable ClassNode nodeOf(String className) {
        return cached(nodes, className, () -> {
            byte[] bytes = isPlatform(className) ? null : classes.classFile(className);
            return bytes == null ? null : InlinedLines.movedToCalls(ClassFile.parse(bytes, 0));
        });
    }

    /** Remembers also that there is none. */
    private static <K, V> @Nullable V cached(Map<K, Optional<V>> cache, K key, Supplier<@Nullable V> search) {
        Optional<V> known = cache.get(key);
        if (known == null) {
            known = Optional.ofNullable(search.get());
            cache.put(key, known);
        }
        return known.orElse(null);
    }

    /** The methods that the class itself has code for. */
    public List<MethodCode> methodsOf(String className) {
        ClassNode node = nodeOf(className);
        List<MethodCode> found = new ArrayList<>();
        for (MethodNode method : node == null ? List.<MethodNode>of() : node.methods) {
            if (method.instructions.size() > 0) {
                found.add(codeOf(requireNonNull(node), method));
            }
        }
        return found;
    }

    /** Null where it is abstract, or there is no class file. */
    public @Nullable MethodCode codeOf(JavaMember member) {
        ClassNode node = nodeOf(member.owner().internalName());
        Predicate<MethodNode> test = method -> method.name.equals(member.name())
                && (method.access & Opcodes.ACC_BRIDGE) == 0
                && method.instructions.size() > 0
                && Type.getArgumentCount(method.desc) == member.parameterCount()
                && (member.parameterCount() == 0 || ClassFile.keyOf(method).equals(member.key()));
        return node == null ? null : find(List.of(node), test);
    }

    private MethodCode codeOf(ClassNode owner, MethodNode method) {
        return methods.computeIfAbsent(method, absent -> new MethodCode(this, owner, method));
    }

    /** The code that an object of exactly this class runs for a method; null where that is the JDK's, or there is none. */
    public @Nullable MethodCode resolve(String className, String name, String descriptor) {
        Predicate<MethodNode> test = method -> method.name.equals(name) && method.desc.equals(descriptor);
        return cached(resolved, List.of(className, name, descriptor), () -> find(lineageOf(className), test));
    }

    /** The same for a callback of a framework's, which is known by its name and its number of parameters. */
    public @Nullable MethodCode resolve(String className, String name, int parameterCount) {
        Predicate<MethodNode> test = method -> method.name.equals(name)
                && (method.access & (Opcodes.ACC_BRIDGE | Opcodes.ACC_STATIC)) == 0
                && Type.getArgumentCount(method.desc) == parameterCount;
        return find(lineageOf(className), test);
    }

    private @Nullable MethodCode find(List<ClassNode> owners, Predicate<MethodNode> test) {
        for (ClassNode owner : owners) {
            for (MethodNode method : owner.methods) {
                if (test.test(method)) {
                    return method.instructions.size() == 0 ? null : codeOf(owner, method);
                }
            }
        }
        return null;
    }

    /** The class, its superclasses, and then their interfaces, each before those that it extends. */
    private List<ClassNode> lineageOf(String className) {
        List<ClassNode> lineage = new ArrayList<>();
        for (ClassNode node = nodeOf(className);
                node != null && !lineage.contains(node);
                node = node.superName == null ? null : nodeOf(node.superName)) {
            lineage.add(node);
        }
        Deque<ClassNode> interfaces = new ArrayDeque<>();
        Set<String> seen = new HashSet<>();
        for (ClassNode node : lineage) {
            addInterfaces(node, seen, interfaces);
        }
        lineage.addAll(interfaces);
        return lineage;
    }

    private void addInterfaces(ClassNode of, Set<String> seen, Deque<ClassNode> found) {
        for (String name : of.interfaces) {
            ClassNode node = seen.add(name) ? nodeOf(name) : null;
            if (node != null) {
                addInterfaces(node, seen, found);
                found.addFirst(node);
            }
        }
    }

    /**
     * The position of a parameter such as {@code Class<T>}, where {@code T} is the method's own variable, and is the result or
     * what the result holds; otherwise -1.
     */
    public int parameterThatNamesResult(String className, String name, String descriptor) {
        if (!descriptor.contains("Ljava/lang/Class;") && !descriptor.contains("TypeReference;")) {
            return -1;
        }
        for (ClassNode owner : lineageOf(className)) {
            for (MethodNode method : owner.methods) {
                if (method.name.equals(name) && method.desc.equals(descriptor) && method.signature != null) {
                    return Signatures.parameterThatNamesResult(method.signature);
                }
            }
        }
        return -1;
    }

    public FieldRef field(JavaMember field) {
        return fieldsByMember.computeIfAbsent(
                field, absent -> field(field.owner().internalName(), field.name(), "Ljava/lang/Object;"));
    }

    /** The field that the class declares or inherits. */
    public FieldRef field(String className, String name, String descriptor) {
        String key = className + "." + name;
        FieldRef known = fields.get(key);
        if (known == null) {
            known = findField(className, name, descriptor);
            fields.put(key, known);
        }
        return known;
    }

    private FieldRef findField(String className, String name, String descriptor) {
        for (ClassNode owner : lineageOf(className)) {
            for (FieldNode field : owner.fields) {
                if (field.name.equals(name)) {
                    return owner.name.equals(className)
                            ? new FieldRef(this, className, field)
                            : field(owner.name, name, descriptor);
                }
            }
        }
        return new FieldRef(this, className, new FieldNode(0, name, descriptor, null, null));
    }

    /** Whether anything but a constructor of its own class assigns a private field. */
    public boolean isReassigned(FieldRef field) {
        ClassNode owner = nodeOf(field.className());
        ClassNode host = owner == null || owner.nestHostClass == null ? owner : nodeOf(owner.nestHostClass);
        if (host == null) {
            return true;
        }
        List<String> nest = new ArrayList<>(host.nestMembers == null ? List.of() : host.nestMembers);
        nest.add(host.name);
        return nest.stream()
                .flatMap(name -> methodsOf(name).stream())
                .filter(method ->
                        !(method.name().startsWith("<") && method.className().equals(field.className())))
                .anyMatch(method -> method.assigns(field));
    }

    public @Nullable JavaClass classOf(String className) {
        return isLocal(className) || className.startsWith("[") ? null : classes.findInternal(className);
    }

    /** The raw type of a class. For a local one, that is the type which it extends or implements, with its arguments. */
    public JavaType typeOf(String className) {
        JavaType type = types.get(className);
        if (type == null) {
            JavaClass named = classOf(className);
            ClassNode local = named == null ? nodeOf(className) : null;
            type = className.startsWith("[")
                    ? typeOf(Type.getType(className))
                    : named != null
                            ? named.asRawType()
                            : local != null ? Signatures.supertypeOf(local, this) : classes.objectType();
            types.put(className, type);
        }
        return type;
    }

    public JavaType typeOf(Type erased) {
        if (erased.getSort() == Type.OBJECT) {
            return typeOf(erased.getInternalName());
        } else if (erased.getSort() == Type.ARRAY) {
            JavaType component = typeOf(Type.getType(erased.getDescriptor().substring(1)));
            return JavaType.of(TypeKind.ARRAY, "", null, List.of(component));
        }
        String name = erased.getClassName();
        return JavaType.of(TypeKind.valueOf(name.toUpperCase(Locale.ROOT)), name, null, List.of());
    }

    /** The declaration that a call names, where a compiler shows it. */
    public @Nullable JavaMember memberOf(String className, String name, String descriptor) {
        return cached(members, List.of(className, name, descriptor), () -> findMember(className, name, descriptor));
    }

    private @Nullable JavaMember findMember(String className, String name, String descriptor) {
        JavaType owner = typeOf(className);
        String key = ClassFile.keyOf(new MethodNode(0, name, descriptor, null, null));
        for (JavaClass declaring : owner.isClass() ? owner.javaClass().lineage() : List.<JavaClass>of()) {
            for (JavaMember member : declaring.membersNamed(name)) {
                if (member.key().equals(key)) {
                    return member;
                }
            }
        }
        return null;
    }
}
