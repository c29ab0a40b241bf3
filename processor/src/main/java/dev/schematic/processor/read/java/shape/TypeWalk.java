package dev.schematic.processor.read.java.shape;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.doc.Docs;
import dev.schematic.processor.read.java.element.Generics;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.flow.FlowFacts;
import dev.schematic.processor.read.java.jackson.ContainerKinds;
import dev.schematic.processor.read.java.jackson.Direction;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.jackson.PropertyNulls;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.jackson.TypeIds;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.Mappings;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.shape.container.ContainerTypes;
import dev.schematic.processor.read.java.shape.custom.Deserializers;
import dev.schematic.processor.read.java.shape.custom.MappedTypes;
import dev.schematic.processor.read.java.shape.custom.RegisteredCodeTypes;
import dev.schematic.processor.read.java.shape.custom.RegisteredTypes;
import dev.schematic.processor.read.java.shape.custom.Serializers;
import dev.schematic.processor.read.java.shape.library.ForeignClasses;
import dev.schematic.processor.read.java.shape.library.HalModels;
import dev.schematic.processor.read.java.shape.library.LibraryTypes;
import dev.schematic.processor.read.java.shape.library.ModuleProperties;
import dev.schematic.processor.read.java.shape.library.PageFormat;
import dev.schematic.processor.read.java.shape.library.SpringModules;
import dev.schematic.processor.read.java.shape.object.Beans;
import dev.schematic.processor.read.java.shape.object.ExternalIds;
import dev.schematic.processor.read.java.shape.object.Inclusion;
import dev.schematic.processor.read.java.shape.object.JsonDetails;
import dev.schematic.processor.read.java.shape.object.OpenProperties;
import dev.schematic.processor.read.java.shape.object.PolymorphTypes;
import dev.schematic.processor.read.java.shape.object.PropertyConstraints;
import dev.schematic.processor.read.java.shape.object.PropertyEntries;
import dev.schematic.processor.read.java.shape.object.RequestPresence;
import dev.schematic.processor.read.java.shape.object.ShownContents;
import dev.schematic.processor.read.java.shape.object.StatedTypes;
import dev.schematic.processor.read.java.shape.object.Unwrapping;
import dev.schematic.processor.read.java.shape.scalar.EnumTypes;
import dev.schematic.processor.read.java.shape.scalar.EnumValues;
import dev.schematic.processor.read.java.shape.scalar.JdkScalars;
import dev.schematic.processor.read.java.shape.scalar.TimeTypes;
import dev.schematic.processor.read.java.shape.union.ObjectIdentities;
import dev.schematic.processor.read.java.shape.union.Polymorphism;
import dev.schematic.processor.read.java.shape.union.Specializations;
import dev.schematic.processor.read.java.shape.union.TypeIdPlacement;
import dev.schematic.processor.read.java.shape.walk.DeclarationQueue;
import dev.schematic.processor.read.java.shape.walk.NamedTypes;
import dev.schematic.processor.read.java.shape.walk.RecursionGuard;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import dev.schematic.processor.read.java.shape.walk.Variant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Decides which rule gives the JSON type of a Java type, in the order in which Jackson chooses a serializer. */
final class TypeWalk implements Typer {

    /** Past this, a class that is written in terms of itself gets a name instead of being spelt out. */
    private static final int DEEPEST_EXPANSION = 24;

    private final Direction direction;
    private final Jackson jackson;
    private final Settings settings;
    private final Mappings mappings;
    private final Subtypes subtypes;
    private final Findings findings;
    private final FlowFacts facts;

    private final ContainerKinds kinds;
    private final NamedTypes named;
    private final MappedTypes mapped;
    private final Serializers serializers;
    private final RegisteredTypes registered;
    private final LibraryTypes libraries;
    private final HalModels hal;
    private final ForeignClasses foreign;
    private final Deserializers deserializers;
    private final ContainerTypes containers;
    private final EnumTypes enumTypes;
    private final Polymorphism polymorphism;
    private final ObjectIdentities identities;
    private final Specializations specializations;
    private final PropertyEntries properties;
    private final Beans beans;
    private final List<JavaType> expanding = new ArrayList<>();
    /** The classes that are already known to need a declaration. */
    private final Set<JavaClass> declared = new HashSet<>();

    /** Hands each rule what it needs. A rule reaches back only through {@link Typer}. */
    TypeWalk(
            Direction direction,
            DeclarationQueue declarations,
            EnumValues enums,
            Subtypes subtypes,
            Jackson jackson,
            Mappings mappings,
            Findings findings,
            FlowFacts facts) {
        this.direction = direction;
        this.jackson = jackson;
        settings = jackson.settings();
        this.mappings = mappings;
        this.subtypes = subtypes;
        this.findings = findings;
        this.facts = facts;

        kinds = new ContainerKinds(jackson);
        named = new NamedTypes(this, declarations, jackson, subtypes, mappings);
        enumTypes = new EnumTypes(this, named, enums, jackson, findings);
        containers = new ContainerTypes(this, named, enums, kinds, jackson, mappings, findings);
        libraries = new LibraryTypes(this, containers, settings, findings);
        hal = new HalModels(this, subtypes, settings, findings);
        foreign = new ForeignClasses(jackson, findings);
        mapped = new MappedTypes(this, mappings, findings);
        RegisteredCodeTypes code = new RegisteredCodeTypes(this, mapped, findings, new RecursionGuard());
        registered = new RegisteredTypes(this, code, enums, jackson);
        serializers = new Serializers(this, registered, jackson, findings);
        deserializers = new Deserializers(this, mapped, registered, jackson, findings);
        PropertyNulls evidence = new PropertyNulls(jackson);
        Inclusion inclusion =
                new Inclusion(this, mapped, serializers, enums, kinds, jackson, subtypes, mappings, evidence);
        specializations = new Specializations(
                this, named, inclusion::dependsOnArgument, kinds, jackson, subtypes, findings, new RecursionGuard());
        TypeIdPlacement tagging = new TypeIdPlacement(direction, enums, jackson, subtypes);
        polymorphism =
                new Polymorphism(this, named, tagging, mapped, enumTypes, specializations, jackson, mappings, findings);
        identities = new ObjectIdentities(this, jackson, subtypes, new RecursionGuard());
        PolymorphTypes polymorphs = new PolymorphTypes(polymorphism, kinds, jackson, subtypes, findings);
        PropertyConstraints constraints = new PropertyConstraints(this, jackson, findings);
        properties = new PropertyEntries(
                new StatedTypes(this, polymorphs, declarations, kinds, jackson, mappings, findings),
                polymorphs,
                new Unwrapping(this, mapped, enums, kinds, jackson, subtypes),
                new ExternalIds(polymorphism, tagging, containers, jackson, subtypes),
                inclusion,
                constraints,
                new RequestPresence(kinds, jackson, facts),
                new ModuleProperties(this, settings),
                evidence,
                jackson,
                facts);
        OpenProperties open = new OpenProperties(this, containers, kinds, jackson, findings);
        beans = new Beans(this, properties, constraints, tagging, identities, open, declarations, jackson, findings);
    }

    PropertyEntries properties() {
        return properties;
    }

    @Override
    public boolean reads() {
        return direction == Direction.READ;
    }

    Declaration declare(DeclarationQueue.Wanted wanted) {
        JavaClass javaClass = wanted.javaClass();
        JavaType type = javaClass.asType();
        Site site = Site.of(javaClass);
        Doc doc = Docs.of(javaClass, jackson.annotationsOf(javaClass).text("JsonClassDescription", "value", ""));
        Variant variant = wanted.variant();
        Type body = variant != null ? beans.of(type, variant) : withoutIntrospection(type, UseSite.plain(site));
        if (body == null && javaClass.isEnum()) {
            return enumTypes.declare(javaClass, wanted.id(), doc);
        }
        body = body != null ? body : SpringModules.apply(javaClass, polymorphism.declare(type), settings);
        doc = body instanceof Type.Shape ? doc.withWire(new JsonDetails(jackson).of(javaClass)) : doc;
        return new Declaration.OfType(wanted.id(), javaClass.parameterNames(), body, doc, site.origin());
    }

    /** A selected class that is mapped, or is a collection or the like, is an alias for what its uses are. */
    private @Nullable Type withoutIntrospection(JavaType type, UseSite use) {
        Type stated = mappings.find(type) == null ? null : mapped.of(type, use);
        Type unnamed = stated != null ? null : unnamed(type, use);
        return unnamed == null ? stated : polymorphism.ofUnnamed(type, unnamed, use);
    }

    @Override
    public Type of(JavaType type, UseSite use) {
        Type value = ofValue(type, use);
        return settings.isNullable(type) ? value.orNull() : value;
    }

    @Override
    public Type ofValue(JavaType type, UseSite use) {
        if (use.leaf() != null && kinds.elementOf(type) == null) {
            return use.leaf();
        }
        Type custom = reads() ? deserializers.of(type, use) : null;
        if (custom == null && !use.json().isEmpty() && (!reads() || deserializers.followsSerializer(use))) {
            custom = serializers.ofUse(type, use);
        }
        return custom != null ? custom : ofClass(type, use, false);
    }

    @Override
    public Type ofClass(JavaType type, UseSite use, boolean exact) {
        if (type.isVariable()) {
            return specializations.ofVariable(type, use);
        } else if (type.kind() == TypeKind.OTHER) {
            return new ShownContents(this, settings).of(type, use);
        } else if (type.kind() == TypeKind.ERROR) {
            return findings.unresolved(use.site(), type.name());
        }
        // Spring Data makes a page into its model at run time, when nothing knows what it holds.
        boolean converted = !reads() && settings.pagesAsDto() && type.isSubtypeOf(PageFormat.PAGE);
        Type stated = mapped.of(converted ? TypeIds.withErasedArguments(jackson, type) : type, use);
        return stated != null ? stated : unmapped(type, use, exact);
    }

    @Override
    public Type unmapped(JavaType type, UseSite use, boolean exact) {
        Type unnamed = unnamed(type, use);
        if (unnamed != null) {
            return polymorphism.ofUnnamed(type, unnamed, use);
        }
        Type value = polymorphism.of(type, use, exact);
        return identities.apply(type, use, reads() || exact ? value : withUndeclaredForms(value, type, use));
    }

    /** Adds what a value can be written as, though the declaration of its class does not say so. */
    private Type withUndeclaredForms(Type declared, JavaType type, UseSite use) {
        List<Type> forms = new ArrayList<>(List.of(declared));
        // Static typing reaches into type arguments and nested containers, where the declared class is written alone.
        boolean mayBeStatic = settings.isOn(JacksonFeature.USE_STATIC_TYPING)
                || use.json().text("JsonSerialize", "typing", "").equals("STATIC");
        if (mayBeStatic && named.isUnion(type.javaClass()) && !TypeIds.needDeclaredType(jackson, type)) {
            forms.add(polymorphism.of(type, use, true));
        }
        JavaClass base = type.javaClass();
        for (JavaClass subclass : declared == Scalar.UNKNOWN ? List.<JavaClass>of() : subtypes.adding(base)) {
            if ((base.isAbstract() ? !named.isUnion(base) : facts.isSentAs(base, subclass))
                    && !mappings.isExcluded(subclass.name())) {
                forms.add(ofClass(Generics.seenAs(type, subclass), use, true));
            }
        }
        return forms.size() == 1 ? declared : TypeUnions.of(forms);
    }

    @Override
    public Type ofBean(JavaType type, Variant variant) {
        return beans.of(type, variant);
    }

    @Override
    public @Nullable Type unnamed(JavaType type, UseSite use) {
        if (type.isBuiltIn()) {
            return registered.ofBuiltIn(type, use, at -> builtIn(type, at));
        }

        boolean plainUse = use.json().isEmpty() && type.arguments().isEmpty();
        if (plainUse && declared.contains(type.javaClass())) {
            return null;
        }
        if (expanding.size() > DEEPEST_EXPANSION
                || (!expanding.isEmpty() && expanding.stream().anyMatch(type::isSameTypeAs))) {
            return named.refer(type, use.site());
        }
        expanding.add(type);
        Type expanded = expand(type, use);
        expanding.remove(expanding.size() - 1);
        if (plainUse && expanded == null) {
            declared.add(type.javaClass());
        }
        return expanded;
    }

    private @Nullable Type expand(JavaType type, UseSite use) {
        Type custom = registered.ofClass(type, use);
        if (!jackson.namesOwnSerializer(type.javaClass())) {
            custom = custom != null ? custom : libraries.of(type, use);
            custom = custom != null ? custom : hal.of(type, use);
            custom = custom != null ? custom : foreign.of(type, use);
        }
        custom = custom != null ? custom : serializers.ofClass(type, use);
        return custom != null || isIntrospected(type) ? custom : builtIn(type, withClassSettings(type, use));
    }

    /** What the class of a collection or a map says of its contents counts where the place of use says nothing. */
    private UseSite withClassSettings(JavaType type, UseSite use) {
        JsonAnnotations own = jackson.annotationsOf(type.javaClass());
        own = own.isEmpty() ? own : own.only("JsonSerialize", "JsonSerializeAs", "JsonDeserialize", "JsonInclude");
        if (own.isEmpty()) {
            return use;
        }
        JsonAnnotations here = use.depth() == 0 ? use.json() : use.json().only("JsonFormat");
        return UseSite.of(use.site(), here.then(own)).withLeaf(use.leaf());
    }

    /** Whether annotations keep a class of the user's from being written as the collection or number that it extends. */
    private boolean isIntrospected(JavaType type) {
        boolean pojo = jackson.isVersion3() && !type.isSubtypeOf("java.lang.Number");
        return jackson.beanOf(type.javaClass()).value() != null
                || jackson.annotationsOf(type.javaClass()).shape().equals(pojo ? "POJO" : "OBJECT");
    }

    private @Nullable Type builtIn(JavaType type, UseSite use) {
        Type known = JdkScalars.of(type, use, jackson);
        known = known != null ? known : TimeTypes.of(type, use, settings);
        return known != null ? known : containers.of(type, use);
    }
}
