package dev.schematic.processor.read.java.element;

import javax.annotation.processing.ProcessingEnvironment;

/** Finds javac's own environment, which its tree and task APIs insist on. */
public final class JavacEnvironment {
    private JavacEnvironment() {}

    /** IntelliJ IDEA's build hands processors a proxy, and offers this way to see through it. */
    public static ProcessingEnvironment unwrap(ProcessingEnvironment environment) {
        if (!java.lang.reflect.Proxy.isProxyClass(environment.getClass())) {
            return environment;
        }
        try {
            Object unwrapped = environment
                    .getClass()
                    .getClassLoader()
                    .loadClass("org.jetbrains.jps.javac.APIWrappers")
                    .getMethod("unwrap", Class.class, Object.class)
                    .invoke(null, ProcessingEnvironment.class, environment);
            return unwrapped instanceof ProcessingEnvironment real ? real : environment;
        } catch (ReflectiveOperationException otherProxy) {
            return environment;
        }
    }
}
