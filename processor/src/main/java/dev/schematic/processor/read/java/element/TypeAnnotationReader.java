package dev.schematic.processor.read.java.element;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.TypeReference;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeAnnotationNode;

/** Reads the type-use annotations of a class file, such as JSpecify's, which javac 17 hides from processors. */
record TypeAnnotationReader(JavaClasses classes, Map<String, Map<String, Annotations>> byKeyAndPath) {
    static Map<String, Map<String, Annotations>> read(ClassNode node, JavaClasses classes) {
        TypeAnnotationReader reader = new TypeAnnotationReader(classes, new HashMap<>());
        reader.add("", node.visibleTypeAnnotations);
        reader.add("", node.invisibleTypeAnnotations);
        for (FieldNode field : node.fields) {
            reader.add(field.name, field.visibleTypeAnnotations);
            reader.add(field.name, field.invisibleTypeAnnotations);
        }
        for (MethodNode method : node.methods) {
            if ((method.access & Opcodes.ACC_BRIDGE) == 0) {
                reader.add(ClassFile.keyOf(method), method.visibleTypeAnnotations);
                reader.add(ClassFile.keyOf(method), method.invisibleTypeAnnotations);
            }
        }
        return reader.byKeyAndPath;
    }

    private void add(String memberKey, @Nullable List<TypeAnnotationNode> nodes) {
        for (TypeAnnotationNode node : nodes == null ? List.<TypeAnnotationNode>of() : nodes) {
            String key = keyOf(memberKey, new TypeReference(node.typeRef));
            if (key != null) {
                // A step from an outer class to an inner one stays within one type of ours.
                String path =
                        node.typePath == null ? "" : node.typePath.toString().replace(".", "");
                byKeyAndPath
                        .computeIfAbsent(key, absent -> new HashMap<>())
                        .merge(path, new Annotations(List.of(convert(node))), Annotations::then);
            }
        }
    }

    private static @Nullable String keyOf(String memberKey, TypeReference target) {
        return switch (target.getSort()) {
            case TypeReference.FIELD, TypeReference.METHOD_RETURN -> memberKey;
            case TypeReference.METHOD_FORMAL_PARAMETER -> memberKey + target.getFormalParameterIndex();
            case TypeReference.CLASS_EXTENDS -> ClassFile.supertypeKey(target.getSuperTypeIndex());
            case TypeReference.CLASS_TYPE_PARAMETER_BOUND -> ClassFile.boundKey(target.getTypeParameterIndex());
            default -> null;
        };
    }

    private Annotation convert(AnnotationNode node) {
        Map<String, Object> values = new HashMap<>();
        for (int i = 0; node.values != null && i < node.values.size(); i += 2) {
            values.put((String) node.values.get(i), plain(node.values.get(i + 1)));
        }
        return new Annotation(Type.getType(node.desc).getClassName().replace('$', '.'), values);
    }

    private Object plain(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(this::plain).toList();
        } else if (value instanceof AnnotationNode nested) {
            return convert(nested);
        } else if (value instanceof String[] enumConstant) {
            return enumConstant[1];
        } else if (value instanceof Type type) {
            JavaClass named = classes.findInternal(type.getInternalName());
            return named == null ? type.getClassName() : named.element().asType();
        }
        return value;
    }
}
