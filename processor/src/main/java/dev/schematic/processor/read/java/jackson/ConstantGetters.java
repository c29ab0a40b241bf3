package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.code.ConstantBodies;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.lang.model.element.Modifier;

/**
 * What the bodies of its constants add to an enum that is written as an object.
 *
 * @param types by the name in JSON
 * @param hasAnnotated whether a body has a method whose annotations may add or rename a property
 */
public record ConstantGetters(Map<String, JavaType> types, boolean hasAnnotated) {
    public static ConstantGetters of(Jackson jackson, Bean bean) {
        AccessorNames accessors = new AccessorNames(jackson, bean.javaClass(), "set");
        JsonAnnotations own = bean.annotations();
        PropertyNames names = new PropertyNames(jackson, own);
        Map<String, JavaType> types = new LinkedHashMap<>();
        boolean annotated = false;
        for (MethodCode method : ConstantBodies.methodsIn(bean.javaClass())) {
            JavaType type = method.returnType();
            boolean yesOrNo = type.simpleName().equalsIgnoreCase("boolean")
                    && method.name().startsWith("is");
            String implicit = accessors.afterPrefix(method.name(), yesOrNo ? "is" : "get");
            String name = implicit == null ? null : names.translate(implicit);
            boolean getter = method.isPublic() && method.parameterTypes().isEmpty() && !type.isVoid();
            annotated |= method.isAnnotated() && method.parameterTypes().isEmpty();
            if (name != null && getter && !declares(bean.javaClass(), method.name()) && own.writes(name)) {
                JavaType any = jackson.classes().objectType();
                types.merge(name, type, (a, b) -> a.isSameTypeAs(b) ? a : any);
            }
        }
        return new ConstantGetters(types, annotated);
    }

    private static boolean declares(JavaClass enumClass, String getter) {
        return InheritedMembers.methods(enumClass, Direction.WRITE).stream()
                .anyMatch(chain ->
                        chain.get(0).name().equals(getter) && chain.get(0).is(Modifier.PUBLIC));
    }
}
