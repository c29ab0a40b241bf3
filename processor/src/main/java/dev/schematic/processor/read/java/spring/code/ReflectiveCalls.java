package dev.schematic.processor.read.java.spring.code;

import static dev.schematic.processor.read.java.spring.code.Reflected.Plain.NULL;
import static dev.schematic.processor.read.java.spring.code.Reflected.Plain.UNKNOWN;

import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.spring.handler.Handler;
import java.util.List;
import java.util.Objects;
import javax.lang.model.type.TypeKind;

/** The methods of the JDK and of Spring with which code looks at a handler. Any other gives {@code UNKNOWN}. */
final class ReflectiveCalls {
    private ReflectiveCalls() {}

    static Object callStatic(JavaClass owner, String name, List<Object> arguments) {
        if (List.of("List.of", "Set.of", "Arrays.asList", "Stream.of").contains(owner.simpleName() + "." + name)) {
            return arguments;
        } else if (arguments.isEmpty()) {
            return UNKNOWN;
        }
        Object first = arguments.get(0);
        Object last = arguments.get(arguments.size() - 1);
        return switch (owner.simpleName() + "." + name) {
            case "Objects.requireNonNull", "Arrays.stream" -> first;
            case "Objects.isNull" -> same(first, NULL);
            case "Objects.nonNull" -> not(same(first, NULL));
            case "Objects.equals" -> same(first, last);
            case "ClassUtils.isAssignable" ->
                owner.name().startsWith("org.springframework.")
                        ? call(first, "isAssignableFrom", List.of(last))
                        : UNKNOWN;
            case "AnnotationUtils.findAnnotation", "AnnotatedElementUtils.findMergedAnnotation" ->
                annotationOn(first, last, true);
            case "AnnotatedElementUtils.hasAnnotation", "AnnotatedElementUtils.isAnnotated" ->
                not(same(annotationOn(first, last, true), NULL));
            default -> UNKNOWN;
        };
    }

    static Object call(Object receiver, String name, List<Object> arguments) {
        Object argument = arguments.isEmpty() ? UNKNOWN : arguments.get(0);
        if (name.equals("equals")) {
            return same(receiver, argument);
        } else if (List.of("getAnnotation", "getDeclaredAnnotation", "getParameterAnnotation")
                .contains(name)) {
            return annotationOn(receiver, argument, false);
        } else if (List.of("isAnnotationPresent", "hasParameterAnnotation").contains(name)) {
            return not(same(annotationOn(receiver, argument, false), NULL));
        } else if (receiver instanceof Reflected.ParameterOf parameter) {
            return onParameter(parameter, name, argument);
        } else if (receiver instanceof Reflected.MethodOf method) {
            return onMethod(method.handler(), name);
        } else if (receiver instanceof Reflected.ClassOf type) {
            return onClass(type.type(), name, argument);
        } else if (receiver instanceof Reflected.PackageOf found && name.equals("getName")) {
            return found.name();
        } else if (receiver instanceof Reflected.RequestTo request) {
            return onRequest(request, name);
        } else if (receiver instanceof Reflected.InstanceOf instance && name.equals("getClass")) {
            return instance.type().isClass() && instance.type().javaClass().isAbstract()
                    ? UNKNOWN
                    : erased(instance.type());
        } else if (receiver instanceof Reflected.Named && argument instanceof Reflected.Named) {
            return List.of("includes", "isCompatibleWith", "equalsTypeAndSubtype")
                            .contains(name)
                    ? same(receiver, argument)
                    : UNKNOWN;
        } else if (receiver instanceof Annotation annotation) {
            return annotation.value(name) instanceof Boolean flag ? flag : UNKNOWN;
        } else if (receiver instanceof List<?> items && name.equals("contains")) {
            return any(items.stream().map(item -> same(item, argument)).toList());
        } else if (receiver instanceof List<?> && name.equals("stream")) {
            return receiver;
        }
        return receiver instanceof String text && argument instanceof String other
                ? onText(text, name, other)
                : UNKNOWN;
    }

    /** What a call or a constructor that is not followed gives. A builder goes on holding what it was handed. */
    static Object madeFrom(Object receiver, List<Object> arguments) {
        if (receiver.equals(new Reflected.MadeFrom(true))
                || arguments.stream().anyMatch(Reflected.InstanceOf.class::isInstance)) {
            return new Reflected.MadeFrom(true);
        }
        boolean derived = receiver instanceof Reflected.InstanceOf
                || receiver instanceof Reflected.MadeFrom
                || arguments.stream().anyMatch(Reflected.MadeFrom.class::isInstance);
        return derived ? new Reflected.MadeFrom(false) : UNKNOWN;
    }

    static Object isInstance(Object value, JavaType tested) {
        if (!(value instanceof Reflected.InstanceOf instance)) {
            return value == NULL ? false : UNKNOWN;
        } else if (isAssignable(tested, instance.type())) {
            return true;
        }
        // A subclass that implements the interface is possible, but nobody returns one in place of the declared class.
        return isAssignable(instance.type(), tested) ? UNKNOWN : false;
    }

    static Object same(Object a, Object b) {
        if (a == UNKNOWN || b == UNKNOWN || a instanceof Reflected.MadeFrom || b instanceof Reflected.MadeFrom) {
            return UNKNOWN;
        } else if (a == NULL || b == NULL) {
            return a == b;
        } else if (a instanceof Reflected.ClassOf first && b instanceof Reflected.ClassOf second) {
            return first.type().isSameTypeAs(second.type());
        } else if (a instanceof Reflected.GenericOf generic && b instanceof Reflected.ClassOf other) {
            boolean mayBeRaw = !generic.type().isClass()
                    || generic.type().isSameTypeAs(generic.type().javaClass().asRawType());
            return mayBeRaw && generic.type().name().equals(other.type().name()) ? UNKNOWN : false;
        } else if (a instanceof Reflected.ClassOf && b instanceof Reflected.GenericOf) {
            return same(b, a);
        }
        return a instanceof String || a instanceof Boolean || a instanceof Reflected.Named ? a.equals(b) : UNKNOWN;
    }

    static Object not(Object verdict) {
        return verdict instanceof Boolean known ? !known : UNKNOWN;
    }

    static Object any(List<Object> verdicts) {
        return verdicts.contains(true) ? true : verdicts.stream().allMatch(Boolean.FALSE::equals) ? false : UNKNOWN;
    }

    static Object all(List<Object> verdicts) {
        return not(any(verdicts.stream().map(ReflectiveCalls::not).toList()));
    }

    private static Object onParameter(Reflected.ParameterOf parameter, String name, Object argument) {
        Handler handler = parameter.handler();
        return switch (name) {
            case "getParameterType", "getNestedParameterType" -> erased(parameter.type());
            case "getGenericParameterType" ->
                parameter.type().arguments().isEmpty()
                        ? erased(parameter.type())
                        : new Reflected.GenericOf(parameter.type());
            case "nestedIfOptional" ->
                parameter.type().name().equals("java.util.Optional")
                        ? new Reflected.ParameterOf(
                                handler, parameter.type().arguments().get(0), parameter.annotations(), parameter.name())
                        : parameter;
            case "getParameterName" -> Objects.<Object>requireNonNullElse(parameter.name(), UNKNOWN);
            case "getMethod", "getExecutable", "getMember", "getAnnotatedElement" -> new Reflected.MethodOf(handler);
            case "getContainingClass" -> erased(handler.controller().asType());
            case "getDeclaringClass" -> onMethod(handler, name);
            case "getMethodAnnotation" -> annotationOn(new Reflected.MethodOf(handler), argument, true);
            case "hasMethodAnnotation" -> not(same(onParameter(parameter, "getMethodAnnotation", argument), NULL));
            default -> UNKNOWN;
        };
    }

    private static Object onMethod(Handler handler, String name) {
        return switch (name) {
            case "getName" -> handler.name();
            case "getReturnType" -> erased(handler.returnType());
            case "getDeclaringClass" -> erased(handler.declaration().owner().asType());
            default -> UNKNOWN;
        };
    }

    private static Object onClass(JavaType type, String name, Object argument) {
        return switch (name) {
            case "isAssignableFrom" ->
                argument instanceof Reflected.ClassOf other ? isAssignable(type, other.type()) : UNKNOWN;
            case "isInstance" -> isInstance(argument, type);
            case "isPrimitive" -> type.kind().isPrimitive() || type.kind() == TypeKind.VOID;
            case "isArray" -> type.kind() == TypeKind.ARRAY;
            case "isEnum" -> type.isClass() && type.javaClass().isEnum();
            case "getSimpleName" -> type.simpleName();
            case "getName", "getTypeName" -> type.isClass() ? type.javaClass().binaryName() : type.name();
            case "getPackage" ->
                type.isClass() ? new Reflected.PackageOf(type.javaClass().packageName()) : UNKNOWN;
            case "getPackageName" -> type.isClass() ? type.javaClass().packageName() : "java.lang";
            default -> UNKNOWN;
        };
    }

    private static Object onRequest(Reflected.RequestTo request, String name) {
        return switch (name) {
            case "getURI", "getServletRequest" -> request;
            case "getPath", "getRawPath", "getRequestURI", "getServletPath", "toString" -> request.path();
            default -> UNKNOWN;
        };
    }

    private static Object onText(String text, String name, String other) {
        return switch (name) {
            case "startsWith" -> text.startsWith(other);
            case "endsWith" -> text.endsWith(other);
            case "contains" -> text.contains(other);
            case "equalsIgnoreCase" -> text.equalsIgnoreCase(other);
            default -> UNKNOWN;
        };
    }

    /** Finds the annotation. A merged search takes in supertypes, and the annotations on annotations. */
    private static Object annotationOn(Object element, Object wanted, boolean merged) {
        if (!(wanted instanceof Reflected.ClassOf named) || !named.type().isClass()) {
            return UNKNOWN;
        }
        JavaClass kind = named.type().javaClass();
        Annotations annotations;
        if (element instanceof Reflected.ParameterOf parameter) {
            annotations = parameter.annotations();
        } else if (element instanceof Reflected.MethodOf method) {
            annotations = merged
                    ? method.handler().annotations()
                    : method.handler().declaration().annotations();
        } else if (element instanceof Reflected.ClassOf type && type.type().isClass()) {
            boolean inherited = kind.annotations().has("java.lang.annotation.Inherited");
            annotations = type.type().javaClass().ancestors().values().stream()
                    .map(JavaType::javaClass)
                    .filter(ancestor -> merged || (inherited && !ancestor.isInterface()))
                    .map(JavaClass::annotations)
                    .reduce(type.type().javaClass().annotations(), Annotations::then);
        } else {
            return element instanceof Reflected.ClassOf ? NULL : UNKNOWN;
        }
        Annotation direct = annotations.find(kind.name());
        if (direct != null) {
            return direct;
        }
        return merged && SpringAnnotation.find(kind.name(), annotations, kind.classes()) != null
                ? new Reflected.InstanceOf(named.type())
                : NULL;
    }

    private static boolean isAssignable(JavaType target, JavaType source) {
        return target.isClass()
                ? source.isSubtypeOf(target.name())
                        || (target.name().equals("java.lang.Object")
                                && !source.kind().isPrimitive())
                : target.isSameTypeAs(source);
    }

    static Reflected.ClassOf erased(JavaType type) {
        return new Reflected.ClassOf(type.isClass() ? type.withArguments(List.of()) : type);
    }
}
