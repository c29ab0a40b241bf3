package dev.schematic.processor.read.java.element;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Constructor;
import javax.annotation.processing.ProcessingEnvironment;

/** Reaches by reflection the little that javac's API does not tell a processor. */
public final class JavacInternals {
    private JavacInternals() {}

    /** Whether javac was given {@code -Werror}. False where it does not tell. */
    public static boolean failsOnWarnings(ProcessingEnvironment environment) {
        try {
            ProcessingEnvironment javacs = JavacEnvironment.unwrap(environment);
            Object context = contextOf(javacs);
            Class<?> type = Class.forName(
                    "com.sun.tools.javac.util.Options", false, javacs.getClass().getClassLoader());
            Lookup lookup = lookupIn(type);
            Object options = call(lookup.unreflect(type.getMethod("instance", context.getClass())), context);
            return (Boolean) call(lookup.unreflect(type.getMethod("isSet", String.class)), options, "-Werror");
        } catch (ReflectiveOperationException | RuntimeException otherCompiler) {
            return false;
        }
    }

    static Object componentOf(ProcessingEnvironment javacs, Class<?> type) throws ReflectiveOperationException {
        Object context = contextOf(javacs);
        return call(
                lookupIn(javacs.getClass()).unreflect(context.getClass().getMethod("get", Class.class)), context, type);
    }

    private static Object contextOf(ProcessingEnvironment javacs) throws ReflectiveOperationException {
        java.lang.reflect.Method getter = javacs.getClass().getMethod("getContext");
        return call(lookupIn(javacs.getClass()).unreflect(getter), javacs);
    }

    static Object call(MethodHandle handle, Object... arguments) throws ReflectiveOperationException {
        try {
            return handle.invokeWithArguments(arguments);
        } catch (Throwable refused) {
            throw new ReflectiveOperationException(refused);
        }
    }

    /** The compiler's packages are not exported. Unlike {@code Unsafe}, this prints no warning. */
    static Lookup lookupIn(Class<?> type) throws ReflectiveOperationException {
        Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
        Constructor<?> constructor =
                (Constructor<?>) factory.getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                        .invoke(
                                factory.getMethod("getReflectionFactory").invoke(null),
                                Lookup.class,
                                Lookup.class.getDeclaredConstructor(Class.class));
        return (Lookup) constructor.newInstance(type);
    }
}
