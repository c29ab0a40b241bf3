package dev.schematic.processor.read.java.wire;

import dev.schematic.processor.model.Exposure;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.constant.Evaluator;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.Subtypes;
import org.jspecify.annotations.Nullable;

/** What the rules share in one run. They call each other through it, since types nest in every way. */
public final class Wire {
    final JavaClasses classes;
    final Jackson jackson;
    final Options options;
    final Mappings mappings;
    final Subtypes subtypes;
    final Findings findings;
    final Validation validation;
    final Evaluator evaluator = new Evaluator();
    final Declarations declarations = new Declarations(this);
    final WireTypes types = new WireTypes(this);
    final MappedTypes mapped = new MappedTypes(this);
    final Serializers serializers = new Serializers(this);
    final Containers containers = new Containers(this);
    final MapKeys mapKeys = new MapKeys(this);
    final Enums enums = new Enums(this);
    final Polymorphism polymorphism = new Polymorphism(this);
    final Tagging tagging = new Tagging(this);
    final Identities identities = new Identities(this);
    final Beans beans = new Beans(this);
    final Properties properties = new Properties(this);
    final Inclusion inclusion = new Inclusion(this);
    final StatedTypes stated = new StatedTypes(this);
    final Specializations specializations = new Specializations(this);
    final Values values = new Values(this);

    public Wire(
            JavaClasses classes,
            Jackson jackson,
            Options options,
            Mappings mappings,
            Subtypes subtypes,
            Findings findings) {
        this.classes = classes;
        this.jackson = jackson;
        this.options = options;
        this.mappings = mappings;
        this.subtypes = subtypes;
        this.findings = findings;
        this.validation = new Validation(this);
    }

    public JavaClasses classes() {
        return classes;
    }

    public Jackson jackson() {
        return jackson;
    }

    public Findings findings() {
        return findings;
    }

    public Declarations declarations() {
        return declarations;
    }

    public WireTypes types() {
        return types;
    }

    public Containers containers() {
        return containers;
    }

    public StatedTypes stated() {
        return stated;
    }

    public Values values() {
        return values;
    }

    /** The view that {@code @JsonView} on a handler or its parameter makes active, or null. */
    public Exposure.@Nullable View viewIn(Annotations annotations) {
        JavaClass view = classes.namedIn(jackson.select(annotations).find("JsonView"), "value");
        return view == null ? null : Properties.viewOf(view);
    }

    public boolean isMappedOrExcluded(JavaClass javaClass) {
        return mappings.find(javaClass.asType()) != null || mappings.isExcluded(javaClass.name());
    }
}
