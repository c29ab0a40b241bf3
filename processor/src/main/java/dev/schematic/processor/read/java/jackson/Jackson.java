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
import dev.schematic.processor.read.java.settings.MapperSettings;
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
        return JacksonClasses.name(settings.jacksonVersion(), belowRoot);
    }

    public Settings settings() {
        return settings;
    }

    public MapperSettings mapper() {
        return settings.mapper();
    }

    public JavaClasses classes() {
        return classes;
    }

    public Bean beanOf(JavaClass javaClass) {
        return beans.computeIfAbsent(javaClass, type -> Bean.of(this, type));
    }

    /** Jackson lets a class inherit every annotation of every supertype. */
    public JsonAnnotations annotationsOf(JavaClass javaClass) {
        return classAnnotations.computeIfAbsent(javaClass, this::merged);
    }

    private JsonAnnotations merged(JavaClass javaClass) {
        MixIns lent = mixInsOf(javaClass);
        JsonAnnotations merged = lent.onClass(javaClass);
        if (javaClass.isPlatform()) {
            return merged;
        }
        for (JavaClass ancestor : javaClass.supertypes()) {
            merged = merged.then(lent.onClass(ancestor));
        }
        return merged.then(lent.onClass(classes.objectType().javaClass()));
    }

    /** Those of the class itself and of its mix-in. */
    JsonAnnotations ownAnnotationsOf(JavaClass javaClass) {
        return mixInsOf(javaClass).onClass(javaClass);
    }

    /** Those of one member, such as an enum's constant, and of its twin in a mix-in. */
    public JsonAnnotations annotationsOf(JavaMember member) {
        return mixInsOf(member.owner()).on(member);
    }

    MixIns mixInsOf(JavaClass javaClass) {
        return new MixIns(this, javaClass);
    }

    /** How Jackson makes an object of the class from a request. */
    public BeanDeserialization readingOf(JavaClass javaClass) {
        return readings.computeIfAbsent(javaClass, type -> BeanDeserialization.of(this, type));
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

    public boolean isOn(JacksonFeature feature) {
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
            String name = annotation.name();
            if (name.startsWith(COMMON_ANNOTATIONS) || name.startsWith(databindAnnotations)) {
                selected.putIfAbsent(annotation.simpleName(), annotation);
            } else if (opened.add(name)) {
                pending.addAll(bundles.computeIfAbsent(name, this::contentsOf).all());
            }
        }
        return new JsonAnnotations(selected);
    }

    private Annotations contentsOf(String annotationName) {
        boolean isKnown = annotationName.startsWith("java.") || annotationName.startsWith("dev.schematic.");
        JavaClass type = isKnown ? null : classes.find(annotationName);
        return type != null && type.isRetained() && type.has(COMMON_ANNOTATIONS + "JacksonAnnotationsInside")
                ? type.annotations()
                : Annotations.NONE;
    }

    /** The class in a member of an annotation, unless it is Jackson's way of saying none. */
    public @Nullable JavaClass named(@Nullable Annotation annotation, String member) {
        JavaClass named = classes.namedIn(annotation, member);
        boolean isNone = named != null
                && JacksonClasses.owns(named)
                && named.simpleName().equals("None");
        return named == null || isNone || named.name().equals("java.lang.Void") ? null : named;
    }

    public boolean namesOwnSerializer(JavaClass javaClass) {
        return named(annotationsOf(javaClass).find("JsonSerialize"), "using") != null;
    }

    /** The class that {@code JsonSerialize} or {@code JsonDeserialize} has a value, or its content, treated as; or null. */
    public @Nullable JavaClass treatedAs(JsonAnnotations json, String annotation, boolean content) {
        JavaClass as = named(json.find(annotation), content ? "contentAs" : "as");
        return as != null ? as : named(json.find(annotation + "As"), content ? "content" : "value");
    }

    /** The converter that one of those two names, as a {@code Converter} with its arguments; or null. */
    public @Nullable JavaType conversionIn(@Nullable Annotation annotation, boolean content) {
        JavaClass converter = named(annotation, content ? "contentConverter" : "converter");
        return converter == null ? null : converter.asRawType().as(name("databind.util.Converter"));
    }

    /** The {@code @JsonFormat} that the mapper has for each use of the type, if any. */
    public JsonAnnotations formatFor(JavaType type) {
        Annotation format = mapper().formats().get(type);
        return format == null ? JsonAnnotations.NONE : new JsonAnnotations(Map.of("JsonFormat", format));
    }

    boolean isMixIn(JavaClass javaClass) {
        return settings.mapper().mixIns().byName().containsValue(javaClass);
    }
}
