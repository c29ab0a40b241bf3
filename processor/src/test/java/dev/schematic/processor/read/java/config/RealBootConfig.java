package dev.schematic.processor.read.java.config;

import dev.schematic.processor.testing.boot.Boot;
import dev.schematic.processor.testing.boot.BootJars;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Has Spring Boot itself read the files in a folder. */
final class RealBootConfig implements AutoCloseable {
    private final URLClassLoader boot;

    RealBootConfig(Boot version) throws IOException, InterruptedException {
        List<URL> jars = new ArrayList<>();
        for (Path jar : BootJars.of(version)) {
            jars.add(jar.toUri().toURL());
        }
        boot = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    /** The values of those keys that have one. */
    Map<String, String> read(Path folder, List<String> keys) throws IOException, ReflectiveOperationException {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader files = new URLClassLoader(new URL[] {folder.toUri().toURL()}, boot)) {
            Thread.currentThread().setContextClassLoader(boot);
            Object environment =
                    type("core.env.StandardEnvironment").getConstructor().newInstance();
            Object resources = type("core.io.DefaultResourceLoader")
                    .getConstructor(ClassLoader.class)
                    .newInstance(files);
            for (Method method : type("boot.context.config.ConfigDataEnvironmentPostProcessor")
                    .getMethods()) {
                if (method.getName().equals("applyTo") && method.isVarArgs()) {
                    method.invoke(null, environment, resources, null, new String[0]);
                }
            }
            Object binder = type("boot.context.properties.bind.Binder")
                    .getMethod("get", type("core.env.Environment"))
                    .invoke(null, environment);
            Map<String, String> values = new TreeMap<>();
            for (String key : keys) {
                Object result = binder.getClass()
                        .getMethod("bind", String.class, Class.class)
                        .invoke(binder, key, String.class);
                if (result.getClass().getMethod("orElse", Object.class).invoke(result, (Object) null)
                        instanceof String value) {
                    values.put(key, value);
                }
            }
            return values;
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    private Class<?> type(String name) throws ClassNotFoundException {
        return boot.loadClass("org.springframework." + name);
    }

    @Override
    public void close() throws IOException {
        boot.close();
    }
}
