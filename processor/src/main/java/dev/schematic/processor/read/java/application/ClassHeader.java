package dev.schematic.processor.read.java.application;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * What a search needs to know of a class, so that the compiler loads only those that are found. All names are internal
 * ones, such as {@code app/Outer$Inner}.
 *
 * @param isIndependent whether it is a top-level or a static member class
 * @param supertypes the direct ones at least
 * @param nested its member classes
 * @param beanTypes what its {@code @Bean} methods return, by their names
 * @param dependencies the types of its fields and parameters
 * @param bootValues what Boot's annotations for auto-configuration say, by keys such as {@code AutoConfiguration.after}
 */
record ClassHeader(
        String name,
        boolean isAbstract,
        boolean isIndependent,
        List<String> supertypes,
        List<String> annotations,
        List<String> nested,
        Map<String, String> beanTypes,
        Supplier<Stream<String>> dependencies,
        Map<String, List<String>> bootValues,
        boolean hasConstants) {
    private static final String BEAN = "org/springframework/context/annotation/Bean";
    private static final String CONSTANT = "dev/schematic/Constant";

    static ClassHeader of(ClassNode node) {
        List<String> supertypes = new ArrayList<>(node.interfaces);
        if (node.superName != null) {
            supertypes.add(node.superName);
        }
        boolean independent = true;
        List<String> nested = new ArrayList<>();
        for (InnerClassNode inner : node.innerClasses) {
            if (inner.name.equals(node.name)) {
                independent = inner.outerName != null && (inner.access & Opcodes.ACC_STATIC) != 0;
            } else if (node.name.equals(inner.outerName)) {
                nested.add(inner.name);
            }
        }
        Map<String, String> beanTypes = new HashMap<>();
        Set<Type> used = new HashSet<>();
        for (MethodNode method : node.methods) {
            if (namesOf(method.visibleAnnotations).contains(BEAN)
                    && (method.access & Opcodes.ACC_BRIDGE) == 0
                    && Type.getReturnType(method.desc).getSort() == Type.OBJECT) {
                beanTypes.put(method.name, Type.getReturnType(method.desc).getInternalName());
            }
            Collections.addAll(used, Type.getArgumentTypes(method.desc));
        }
        List<String> annotations = namesOf(node.visibleAnnotations);
        annotations.addAll(namesOf(node.invisibleAnnotations));
        boolean hasConstants = annotations.contains(CONSTANT);
        for (FieldNode field : node.fields) {
            hasConstants |= namesOf(field.invisibleAnnotations).contains(CONSTANT);
            used.add(Type.getType(field.desc));
        }
        return new ClassHeader(
                node.name,
                (node.access & Opcodes.ACC_ABSTRACT) != 0,
                independent,
                supertypes,
                annotations,
                nested,
                beanTypes,
                () -> used.stream()
                        .filter(type -> type.getSort() == Type.OBJECT)
                        .map(Type::getInternalName),
                bootValuesOf(node),
                hasConstants);
    }

    /** For a class that the compiler has anyway, and that may have no class file. */
    static ClassHeader of(JavaClass type) {
        List<String> annotations = new ArrayList<>();
        Map<String, List<String>> bootValues = new HashMap<>();
        for (Annotation annotation : type.annotations().all()) {
            JavaClass declared = type.classes().find(annotation.name());
            if (declared != null) {
                annotations.add(declared.internalName());
            }
            if (annotation.name().startsWith(AutoConfigurations.PACKAGE)) {
                for (String member : annotation.members()) {
                    List<String> listed = type.classes().listedIn(annotation, member).stream()
                            .map(JavaClass::binaryName)
                            .toList();
                    Object value = listed.isEmpty() ? annotation.value(member) : listed;
                    bootValues.put(annotation.simpleName() + "." + member, textsOf(value));
                }
            }
        }
        Map<String, String> beanTypes = new HashMap<>();
        boolean hasConstants = annotations.contains(CONSTANT);
        List<JavaMember> members = type.isPlatform() ? List.of() : type.members();
        for (JavaMember member : members) {
            if (member.isField()) {
                hasConstants |= member.annotations().has("dev.schematic.Constant");
            } else if (member.annotations().has(BeanDefinition.BEAN)
                    && member.type().isClass()) {
                beanTypes.put(member.name(), member.type().javaClass().internalName());
            }
        }
        return new ClassHeader(
                type.internalName(),
                type.isAbstract(),
                type.isIndependent(),
                Lists.map(type.supertypes(), JavaClass::internalName),
                annotations,
                type.nested().stream().map(JavaClass::internalName).toList(),
                beanTypes,
                () -> members.stream()
                        .flatMap(member -> member.isField() ? Stream.of(member) : member.parameters().stream())
                        .map(JavaMember::type)
                        .filter(JavaType::isClass)
                        .map(used -> used.javaClass().internalName()),
                bootValues,
                hasConstants);
    }

    /** With dots. */
    static String packageOf(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('/'))).replace('/', '.');
    }

    /** The classes that these members name, as literals or as text. */
    List<String> classesIn(String... keys) {
        return Stream.of(keys)
                .flatMap(key -> bootValues.getOrDefault(key, List.of()).stream())
                .map(text -> text.replace('.', '/'))
                .toList();
    }

    private static List<String> namesOf(@Nullable List<AnnotationNode> annotations) {
        List<String> names = new ArrayList<>();
        if (annotations != null) {
            annotations.forEach(each -> names.add(Type.getType(each.desc).getInternalName()));
        }
        return names;
    }

    private static Map<String, List<String>> bootValuesOf(ClassNode node) {
        Map<String, List<String>> values = new HashMap<>();
        for (AnnotationNode annotation : requireNonNullElse(node.visibleAnnotations, List.<AnnotationNode>of())) {
            String name = Type.getType(annotation.desc).getClassName();
            // The members' names alternate with their values.
            List<Object> members = requireNonNullElse(annotation.values, List.of());
            for (int i = 0; name.startsWith(AutoConfigurations.PACKAGE) && i < members.size(); i += 2) {
                String key = name.substring(name.lastIndexOf('.') + 1) + "." + members.get(i);
                values.put(key, textsOf(members.get(i + 1)));
            }
        }
        return values;
    }

    private static List<String> textsOf(@Nullable Object value) {
        return Annotation.itemsOf(value, Object.class).stream()
                .map(item -> item instanceof Type type ? type.getClassName() : item.toString())
                .toList();
    }
}
