package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.MapperModules;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.settings.library.LibraryModule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The mapper that the application is taken to use: Jackson 2 or 3, set up as Spring Boot does. */
public final class Jackson {
    private static final String COMMON_ANNOTATIONS = JacksonClasses.annotationName("");

    private final JavaClasses classes;
    private final Settings settings;
    private final String databindAnnotations;

    private final Map<JavaClass, Bean> beans = new HashMap<>();
    private final Map<JavaClass, JsonAnnotations> classAnnotations = new HashMap<>();
    private final Map<JavaClass, BeanDeserialization> readings = new HashMap<>();
    private final Map<String, Annotations> bundles = new HashMap<>();

    public Jackson(JavaClasses classes, Settings settings) {
        this.classes = classes;
        this.settings = settings;
        databindAnnotations = name("databind.annotation.");
    }

    public boolean isVersion3() {
        return settings.isJackson3();
    }

    /** The full name of one of this version's classes, such as {@code databind.JsonNode}. */
    public String name(String belowRoot) {
        return JacksonClasses.name(settings.jacksonVersion().value(), belowRoot);
    }

    public Settings settings() {
        return settings;
    }

    public JavaClasses classes() {
        return classes;
    }

    public Bean beanOf(JavaClass javaClass) {
        Bean known = beans.get(javaClass);
        if (known == null) {
            known = new SerializationIntrospector(this, javaClass).read();
            beans.put(javaClass, known);
        }
        return known;
    }

    /** Jackson lets a class inherit every annotation of every supertype. */
    public JsonAnnotations annotationsOf(JavaClass javaClass) {
        return classAnnotations.computeIfAbsent(javaClass, this::merged);
    }

    private JsonAnnotations merged(JavaClass javaClass) {
        MixIns lent = mixInsOf(javaClass);
        JsonAnnotations merged = select(lent.onClass(javaClass));
        if (!javaClass.isPlatform()) {
            for (JavaType ancestor : javaClass.ancestors().values()) {
                merged = merged.then(select(lent.onClass(ancestor.javaClass())));
            }
            merged = merged.then(select(lent.onClass(classes.objectType().javaClass())));
        }
        return merged;
    }

    /** Those of the class itself and of its mix-in. */
    JsonAnnotations ownAnnotationsOf(JavaClass javaClass) {
        return select(mixInsOf(javaClass).onClass(javaClass));
    }

    /** Those of one member, such as an enum's constant, and of its twin in a mix-in. */
    public JsonAnnotations annotationsOf(JavaMember member) {
        return select(mixInsOf(member.owner()).on(member));
    }

    MixIns mixInsOf(JavaClass javaClass) {
        return new MixIns(javaClass, settings.mapper());
    }

    /** How Jackson makes an object of the class from a request. */
    public BeanDeserialization readingOf(JavaClass javaClass) {
        BeanDeserialization known = readings.get(javaClass);
        if (known == null) {
            known = BeanDeserialization.of(this, javaClass);
            readings.put(javaClass, known);
        }
        return known;
    }

    /** Whether Kotlin's compiler made the class, and the mapper has the module that reads its metadata. */
    public boolean followsKotlin(JavaClass javaClass) {
        return settings.mapper().modules().has(LibraryModule.KOTLIN) && javaClass.kotlin() != null;
    }

    /** For a constant of {@code KotlinFeature}. */
    public boolean isOnForKotlin(String feature, boolean byDefault) {
        MapperModules.Switches switches = settings.mapper().modules().present().get(LibraryModule.KOTLIN);
        return switches != null && switches.isOn(feature, byDefault);
    }

    boolean isOn(JacksonFeature feature) {
        return settings.isOn(feature);
    }

    /** Those that this version reads, with bundles opened. Each version passes over the other's databind annotations. */
    public JsonAnnotations select(Annotations annotations) {
        if (annotations.isEmpty() || !isOn(JacksonFeature.USE_ANNOTATIONS)) {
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

    /** The class in a member of an annotation, unless it is Jackson's way of saying none. */
    public @Nullable JavaClass named(@Nullable Annotation annotation, String member) {
        JavaClass named = classes.namedIn(annotation, member);
        return named == null
                        || named.name().equals("java.lang.Void")
                        || (JacksonClasses.owns(named) && named.simpleName().equals("None"))
                ? null
                : named;
    }

    boolean isMixIn(JavaClass javaClass) {
        return settings.mapper().mixIns().byName().containsValue(javaClass);
    }
}
