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
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.List;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** The methods of the JDK and of Spring with which code looks at a handler.  */
public final class ReflectiveCalls {
    private static final List<String> GETTERS =
            List.of("getAnnotation", "getDeclaredAnnotation", "getParameterAnnotation");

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
        } else if (receiver instanceof CallbackArguments.ParameterOf parameter) {
            return onParameter(parameter, name, argument);
        } else if (receiver instanceof CallbackArguments.MethodOf method) {
            return onMethod(method.handler(), name);
        } else if (receiver instanceof JavaType type) {
            return onClass(type, name, argument);
        } else if (receiver instanceof CallbackArguments.PackageOf found && name.equals("getName")) {
            return found.name();
        } else if (receiver instanceof CallbackArguments.RequestTo request) {
            return onRequest(request, name);
        } else if (receiver instanceof CallbackArguments.InstanceOf instance && name.equals("getClass")) {
            JavaType type = instance.type();
            return type.isClass() && type.javaClass().isAbstract() ? UnknownValue.ANY : erased(type);
        } else if (receiver instanceof JavaMember first
                && argument instanceof JavaMember second
                && first.owner().simpleName().equals("MediaType")) {
            return name.matches("equals|includes|isCompatibleWith|equalsTypeAndSubtype") ? first.equals(second) : null;
        }
        return receiver instanceof Annotation stated && stated.value(name) instanceof Boolean flag ? flag : null;
    }

    /** Null where that is open. */
    static @Nullable Boolean isInstance(Object value, JavaType tested) {
        if (!(value instanceof CallbackArguments.InstanceOf instance)) {
            return null;
        } else if (isAssignable(tested, instance.type())) {
            return true;
        }
        // A subclass that implements the interface is possible, but nobody returns one in place of the declared class.
        return isAssignable(instance.type(), tested) ? null : false;
    }

    /** Null where that is open. */
    static @Nullable Boolean areSame(Object a, Object b) {
        if (a instanceof CallbackArguments.GenericOf generic && b instanceof JavaType other) {
            boolean mayBeRaw = !generic.type().isClass()
                    || generic.type().isSameTypeAs(generic.type().javaClass().asRawType());
            return (mayBeRaw && generic.type().name().equals(other.name())) ? null : false;
        }
        return (a instanceof JavaType && b instanceof CallbackArguments.GenericOf) ? areSame(b, a) : null;
    }

    private static @Nullable Boolean isFound(@Nullable Object annotation) {
        return annotation == null ? null : !(annotation instanceof NullValue);
    }

    private static @Nullable Object onParameter(CallbackArguments.ParameterOf parameter, String name, Object argument) {
        Handler handler = parameter.handler();
        JavaType type = parameter.type();
        return switch (name) {
            case "getParameterType", "getNestedParameterType" -> erased(type);
            case "getGenericParameterType" ->
                type.arguments().isEmpty() ? erased(type) : new CallbackArguments.GenericOf(type);
            case "nestedIfOptional" ->
                type.name().equals("java.util.Optional")
                        ? new CallbackArguments.ParameterOf(
                                handler, type.arguments().get(0), parameter.annotations(), parameter.name())
                        : parameter;
            case "getParameterName" -> parameter.name();
            case "getMethod", "getExecutable", "getMember", "getAnnotatedElement" ->
                new CallbackArguments.MethodOf(handler);
            case "getContainingClass" -> erased(handler.controller().asType());
            case "getDeclaringClass" -> onMethod(handler, name);
            case "getMethodAnnotation" -> annotationOn(new CallbackArguments.MethodOf(handler), argument, true);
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

            case "isPrimitive" -> type.kind().isPrimitive() || type.kind() == TypeKind.VOID;
            case "isArray" -> type.kind() == TypeKind.ARRAY;
            case "isEnum" -> type.isClass() && type.javaClass().isEnum();

            case "getTypeName" -> type.isClass() ? type.javaClass().binaryName() : type.name();
            case "getPackage" ->
                type.isClass()
                        ? new CallbackArguments.PackageOf(type.javaClass().packageName())
                        : null;
            case "getPackageName" -> type.isClass() ? type.javaClass().packageName() : "java.lang";
            default -> null;
        };
    }

    private static @Nullable Object onRequest(CallbackArguments.RequestTo request, String name) {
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
        if (element instanceof CallbackArguments.ParameterOf parameter) {
            annotations = parameter.annotations();
        } else if (element instanceof CallbackArguments.MethodOf method) {
            Handler handler = method.handler();
            annotations = merged ? handler.annotations() : handler.declaration().annotations();
        } else if (element instanceof JavaType type && type.isClass()) {
            boolean inherited = kind.annotations().has("java.lang.annotation.Inherited");
            annotations = type.javaClass().ancestors().values().stream()
                    .map(JavaType::javaClass)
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
                ? new CallbackArguments.InstanceOf(named, named)
                : NullValue.shown(null, "there is no such annotation");
    }

    private static boolean isAssignable(JavaType target, JavaType source) {
        boolean anyObject = Wrappers.isObject(target) && !source.kind().isPrimitive();
        return target.isClass() ? source.isSubtypeOf(target.name()) || anyObject : target.isSameTypeAs(source);
    }

    private static JavaType erased(JavaType type) {
        return type.isClass() ? type.javaClass().asRawType() : type;
    }
}
