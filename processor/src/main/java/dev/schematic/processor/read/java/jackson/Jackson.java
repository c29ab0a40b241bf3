package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The mapper that the application is taken to use: Jackson 2 or 3, set up as Spring Boot does. */
public final class Jackson {
    private static final String ROOT_2 = "com.fasterxml.jackson.";
    private static final String ROOT_3 = "tools.jackson.";
    private static final String COMMON_ANNOTATIONS = ROOT_2 + "annotation.";
    private static final String BOOT_3_MARKER =
            "org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration";

    private final JavaClasses classes;
    private final boolean version3;
    private final boolean stated;
    private final String databindAnnotations;
    private final @Nullable NamingStrategy naming;
    private final Map<JavaClass, Bean> beans = new HashMap<>();
    private final Map<JavaClass, JsonAnnotations> classAnnotations = new HashMap<>();
    private final Map<String, Annotations> bundles = new HashMap<>();

    public Jackson(JavaClasses classes, Options options) {
        this.classes = classes;
        String version = options.text(Option.JACKSON);
        stated = !version.isEmpty();
        version3 = stated
                ? version.equals("3")
                : !hasMapper(ROOT_2) || (hasMapper(ROOT_3) && classes.find(BOOT_3_MARKER) == null);
        databindAnnotations = name("databind.annotation.");
        naming = options.text(Option.NAMING).isEmpty() ? null : NamingStrategy.valueOf(options.text(Option.NAMING));
    }

    private boolean hasMapper(String root) {
        return classes.find(root + "databind.ObjectMapper") != null;
    }

    public boolean isVersion3() {
        return version3;
    }

    /** Whether Jackson writes this application's JSON, as opposed to only lending us its rules. */
    public boolean isInUse() {
        return stated || hasMapper(ROOT_3) || hasMapper(ROOT_2);
    }

    /** The full name of one of this version's classes, such as {@code databind.JsonNode}. */
    public String name(String belowRoot) {
        return (version3 ? ROOT_3 : ROOT_2) + belowRoot;
    }

    /** The full name of a class among the annotations, which both versions share. */
    public static String annotationName(String simpleName) {
        return COMMON_ANNOTATIONS + simpleName;
    }

    /** Whether the class belongs to either version of Jackson. */
    public static boolean owns(JavaClass javaClass) {
        return javaClass.name().startsWith(ROOT_2) || javaClass.name().startsWith(ROOT_3);
    }

    JavaClasses classes() {
        return classes;
    }

    @Nullable
    NamingStrategy defaultNaming() {
        return naming;
    }

    public Bean beanOf(JavaClass javaClass) {
        Bean bean = beans.get(javaClass);
        if (bean == null) {
            bean = new BeanReader(this, javaClass).read();
            beans.put(javaClass, bean);
        }
        return bean;
    }

    /** Jackson lets a class inherit every annotation of every supertype. */
    public JsonAnnotations annotationsOf(JavaClass javaClass) {
        JsonAnnotations merged = classAnnotations.get(javaClass);
        if (merged == null) {
            merged = JsonAnnotations.NONE;
            if (!javaClass.isPlatform()) {
                merged = select(javaClass.annotations());
                for (JavaType ancestor : javaClass.ancestors().values()) {
                    merged = ancestor.javaClass().isPlatform()
                            ? merged
                            : merged.then(select(ancestor.javaClass().annotations()));
                }
            }
            classAnnotations.put(javaClass, merged);
        }
        return merged;
    }

    /** Those that this version reads, with bundles opened. Each version passes over the other's databind annotations. */
    public JsonAnnotations select(Annotations annotations) {
        if (annotations.isEmpty()) {
            return JsonAnnotations.NONE;
        }
        Map<String, Annotation> selected = new HashMap<>();
        Set<String> opened = new HashSet<>();
        Deque<Annotation> pending = new ArrayDeque<>(annotations.all());
        while (!pending.isEmpty()) {
            Annotation annotation = pending.poll();
            if (annotation.name().startsWith(COMMON_ANNOTATIONS)
                    || annotation.name().startsWith(databindAnnotations)) {
                selected.putIfAbsent(annotation.simpleName(), annotation);
            } else if (opened.add(annotation.name())) {
                pending.addAll(contentsOf(annotation.name()).all());
            }
        }
        return new JsonAnnotations(selected);
    }

    private static boolean isKeptAtRunTime(JavaClass annotationType) {
        Annotation retention = annotationType.annotations().find("java.lang.annotation.Retention");
        return retention != null && retention.text("value", "").equals("RUNTIME");
    }

    private Annotations contentsOf(String annotationName) {
        Annotations contents = bundles.get(annotationName);
        if (contents == null) {
            JavaClass type = annotationName.startsWith("java.") || annotationName.startsWith("dev.schematic.")
                    ? null
                    : classes.find(annotationName);
            boolean bundle = type != null
                    && type.annotations().has(COMMON_ANNOTATIONS + "JacksonAnnotationsInside")
                    && isKeptAtRunTime(type);
            contents = type != null && bundle ? type.annotations() : Annotations.NONE;
            bundles.put(annotationName, contents);
        }
        return contents;
    }
}
