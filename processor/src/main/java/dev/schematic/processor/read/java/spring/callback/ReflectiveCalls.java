package dev.schematic.processor.read.java.spring.callback;

import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.flow.ResponseWalk;
import dev.schematic.processor.read.java.spring.handler.Handler;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Spring hands to a resolver or an advice, as far as it is known while compiling, and the methods of the JDK and of
 * Spring with which code looks at that. An {@link Annotation} may stand beside these values.
 */
public final class ReflectiveCalls {
    private static final List<String> GETTERS =
            List.of("getAnnotation", "getDeclaredAnnotation", "getParameterAnnotation");
    private static final List<String> COMPARISONS =
            List.of("equals", "includes", "isCompatibleWith", "equalsTypeAndSubtype");

    /** A {@code MethodParameter}, which also stands for a handler's result. */
    public record ParameterOf(
            Handler handler,
            JavaType type,
            Annotations annotations,
            @Nullable String name) {}

    private record MethodOf(Handler handler) {}

    private record PackageOf(String name) {}

    /**
     * Some object of this static type.
     *
     * @param shown the type with what is known of its contents
     */
    public record InstanceOf(JavaType type, JavaType shown) implements ResponseWalk.Typed {}

    /** The {@code Type} of a generic class, which is no {@code Class} unless it is written raw. */
    private record GenericOf(JavaType type) {}

    /**
     * Something that code which is not read has made from an {@link InstanceOf}.
     *
     * @param holdsIt whether it was handed that object itself, and not only something that was made from it
     */
    public record MadeFrom(boolean holdsIt, JavaType type) {}

    /** The request or its URI. The path has {@code {name}} for what a caller fills in. */
    public record RequestTo(String path) {}

    private ReflectiveCalls() {}

    /** Null for any other call. */
    public static @Nullable Object resultOf(Invocation call) {
        Object argument = call.argument(0);
        Object last = call.argument(call.count() - 1);
        if (!call.isStatic()) {
            return call(call.receiver(), call.method(), argument);
        }
        return switch (call.className().startsWith("org/springframework/") ? call.describe() : "") {
            case "ClassUtils.isAssignable" -> call(argument, "isAssignableFrom", last);
            case "AnnotationUtils.findAnnotation", "AnnotatedElementUtils.findMergedAnnotation" ->
                annotationOn(argument, last, true);
            case "AnnotatedElementUtils.hasAnnotation", "AnnotatedElementUtils.isAnnotated" ->
                isFound(annotationOn(argument, last, true));
            default -> null;
        };
    }

    private static @Nullable Object call(Object receiver, String name, Object argument) {
        if (GETTERS.contains(name)) {
            return annotationOn(receiver, argument, false);
        } else if (List.of("isAnnotationPresent", "hasParameterAnnotation").contains(name)) {
            return isFound(annotationOn(receiver, argument, false));
        } else if (receiver instanceof ParameterOf parameter) {
            return onParameter(parameter, name, argument);
        } else if (receiver instanceof MethodOf method) {
            return onMethod(method.handler(), name);
        } else if (receiver instanceof JavaType type) {
            return onClass(type, name, argument);
        } else if (receiver instanceof PackageOf found && name.equals("getName")) {
            return found.name();
        } else if (receiver instanceof RequestTo request) {
            return onRequest(request, name);
        } else if (receiver instanceof InstanceOf instance && name.equals("getClass")) {
            JavaType type = instance.type();
            return type.isClass() && type.javaClass().isAbstract() ? UnknownValue.ANY : erased(type);
        } else if (receiver instanceof JavaMember first
                && argument instanceof JavaMember second
                && first.owner().simpleName().equals("MediaType")) {
            return COMPARISONS.contains(name) ? first.equals(second) : null;
        }
        return receiver instanceof Annotation stated && stated.value(name) instanceof Boolean flag ? flag : null;
    }

    /** Null where that is open. */
    static @Nullable Boolean isInstance(Object value, JavaType tested) {
        if (!(value instanceof InstanceOf instance)) {
            return null;
        } else if (isAssignable(tested, instance.type())) {
            return true;
        }
        // A subclass that implements the interface is possible, but nobody returns one in place of the declared class.
        return isAssignable(instance.type(), tested) ? null : false;
    }

    /** Null where that is open. */
    static @Nullable Boolean areSame(Object a, Object b) {
        if (a instanceof GenericOf generic && b instanceof JavaType other) {
            boolean mayBeRaw = !generic.type().isClass()
                    || generic.type().isSameTypeAs(generic.type().javaClass().asRawType());
            return (mayBeRaw && generic.type().name().equals(other.name())) ? null : false;
        }
        return (a instanceof JavaType && b instanceof GenericOf) ? areSame(b, a) : null;
    }

    private static @Nullable Boolean isFound(@Nullable Object annotation) {
        return annotation == null ? null : !(annotation instanceof NullValue);
    }

    private static @Nullable Object onParameter(ParameterOf parameter, String name, Object argument) {
        Handler handler = parameter.handler();
        JavaType type = parameter.type();
        return switch (name) {
            case "getParameterType", "getNestedParameterType" -> erased(type);
            case "getGenericParameterType" -> type.arguments().isEmpty() ? erased(type) : new GenericOf(type);
            case "nestedIfOptional" ->
                type.name().equals("java.util.Optional")
                        ? new ParameterOf(handler, type.argument(0), parameter.annotations(), parameter.name())
                        : parameter;
            case "getParameterName" -> parameter.name();
            case "getMethod", "getExecutable", "getMember", "getAnnotatedElement" -> new MethodOf(handler);
            case "getContainingClass" -> erased(handler.controller().asType());
            case "getDeclaringClass" -> onMethod(handler, name);
            case "getMethodAnnotation" -> annotationOn(new MethodOf(handler), argument, true);
            case "hasMethodAnnotation" -> isFound(onParameter(parameter, "getMethodAnnotation", argument));
            default -> null;
        };
    }

    private static @Nullable Object onMethod(Handler handler, String name) {
        return switch (name) {
            case "getName" -> handler.name();
            case "getReturnType" -> erased(handler.returnType());
            case "getDeclaringClass" -> erased(handler.declaration().owner().asType());
            default -> null;
        };
    }

    private static @Nullable Object onClass(JavaType type, String name, Object argument) {
        return switch (name) {
            case "isAssignableFrom" -> argument instanceof JavaType other ? isAssignable(type, other) : null;

            case "isPrimitive" -> type.isPrimitive() || type.isVoid();
            case "isArray" -> type.isArray();
            case "isEnum" -> type.isEnum();

            case "getTypeName" -> type.isClass() ? type.javaClass().binaryName() : type.name();
            case "getPackage" -> type.isClass() ? new PackageOf(type.javaClass().packageName()) : null;
            case "getPackageName" -> type.isClass() ? type.javaClass().packageName() : "java.lang";
            default -> null;
        };
    }

    private static @Nullable Object onRequest(RequestTo request, String name) {
        return switch (name) {
            case "getURI", "getServletRequest" -> request;
            case "getPath", "getRawPath", "getRequestURI", "getServletPath", "toString" -> request.path();
            default -> null;
        };
    }

    /** Finds the annotation. A merged search takes in supertypes, and the annotations on annotations. */
    private static @Nullable Object annotationOn(Object element, Object wanted, boolean merged) {
        if (!(wanted instanceof JavaType named) || !named.isClass()) {
            return null;
        }
        JavaClass kind = named.javaClass();
        Annotations annotations;
        if (element instanceof ParameterOf parameter) {
            annotations = parameter.annotations();
        } else if (element instanceof MethodOf method) {
            Handler handler = method.handler();
            annotations = merged ? handler.annotations() : handler.declaration().annotations();
        } else if (element instanceof JavaType type && type.isClass()) {
            boolean inherited = kind.annotations().has("java.lang.annotation.Inherited");
            annotations = type.javaClass().supertypes().stream()
                    .filter(ancestor -> merged || (inherited && !ancestor.isInterface()))
                    .map(JavaClass::annotations)
                    .reduce(type.javaClass().annotations(), Annotations::then);
        } else {
            return element instanceof JavaType ? NullValue.shown(null, "there is no such annotation") : null;
        }
        Annotation direct = annotations.find(kind.name());
        if (direct != null) {
            return direct;
        }
        return merged && SpringAnnotation.find(kind.name(), annotations, kind.classes()) != null
                ? new InstanceOf(named, named)
                : NullValue.shown(null, "there is no such annotation");
    }

    private static boolean isAssignable(JavaType target, JavaType source) {
        boolean anyObject = target.isObject() && !source.isPrimitive();
        return target.isClass() ? source.isSubtypeOf(target.name()) || anyObject : target.isSameTypeAs(source);
    }

    private static JavaType erased(JavaType type) {
        return type.isClass() ? type.javaClass().asRawType() : type;
    }
}
