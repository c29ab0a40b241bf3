package dev.schematic.processor.read.java;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Hints;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Relation;
import dev.schematic.processor.model.Resource;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.ContainerKinds;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.nullness.JpaAttributes;
import dev.schematic.processor.read.java.shape.walk.AttributeOverrides;
import dev.schematic.processor.read.java.shape.walk.DeclarationQueue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** What a class's {@code Schema} object holds: its key, its metadata and its relations, by our annotations and JPA's. */
record ResourceReader(
        DeclarationQueue declarations, Jackson jackson, Subtypes subtypes, ContainerKinds kinds, Findings findings) {
    private static final List<String> JPA_RELATIONS = List.of("OneToOne", "OneToMany", "ManyToOne", "ManyToMany");

    /** Null for a class with no resource name, whose annotations are checked all the same. */
    @Nullable
    Resource read(JavaClass javaClass, @Nullable Annotation schematic, Declaration main) {
        String name = resourceNameOf(schematic);
        List<Relation> relations = new ArrayList<>();
        List<String> jpaKeys = new ArrayList<>();
        for (BeanProperty property : jackson.beanOf(javaClass).written()) {
            if (AttributeOverrides.isIgnored(property)
                    || (name.isEmpty() && !property.annotations().has(AttributeOverrides.REFERENCE))) {
                continue;
            }
            Relation relation = relationOf(property, property.typeIn(javaClass.asType()));
            if (relation != null && !property.json().isOn("JsonUnwrapped")) {
                relations.add(relation);
            }
            if (hasJpa(property, "Id") || hasJpa(property, "EmbeddedId")) {
                jpaKeys.addAll(keyNamesOf(property, property.typeIn(javaClass.asType())));
            }
        }
        if (schematic == null) {
            return null;
        }
        Site site = Site.of(javaClass);
        List<String> stated = schematic.texts("primaryKey");
        checkKey(stated, main, site);
        Map<String, Value> metadata = metadataOf(schematic, site);
        List<Value> parts = (stated.isEmpty() ? jpaKeys : stated)
                .stream().<Value>map(Value.Text::new).toList();
        Value key = parts.size() > 1
                ? new Value.Items(parts)
                : parts.stream().findFirst().orElse(null);
        return name.isEmpty() ? null : new Resource(name, key, metadata, relations);
    }

    /** An unwrapped embedded id is a compound key. */
    private List<String> keyNamesOf(BeanProperty property, JavaType type) {
        JsonAnnotations json = property.json();
        if (!json.isOn("JsonUnwrapped") || type.isBuiltIn()) {
            return List.of(AttributeOverrides.nameOf(property));
        }
        return jackson.beanOf(type.javaClass()).written().stream()
                .map(part -> json.text("JsonUnwrapped", "prefix", "")
                        + AttributeOverrides.nameOf(part)
                        + json.text("JsonUnwrapped", "suffix", ""))
                .toList();
    }

    private static String resourceNameOf(@Nullable Annotation schematic) {
        return schematic == null ? "" : schematic.text("resourceName", "");
    }

    private void checkKey(List<String> key, Declaration main, Site site) {
        if (key.isEmpty()) {
            return;
        }
        Set<String> known = new LinkedHashSet<>();
        if (main instanceof Declaration.OfType typed && typed.type() instanceof Type.Shape shape) {
            shape.properties().forEach(property -> known.add(property.name()));
            if (typed.read() instanceof Type.Shape read) {
                read.properties().forEach(property -> known.add(property.name()));
            }
        } else {
            jackson.beanOf(requireNonNull(site.owner()))
                    .properties()
                    .forEach(property -> known.add(AttributeOverrides.nameOf(property)));
        }
        // A hierarchy may have its key in each subclass only.
        boolean inSubclasses = known.isEmpty() && main.type() instanceof Type.Union;
        for (String name : key) {
            if (!known.contains(name) && !inSubclasses) {
                String cause = "The primary key \"" + name + "\" is no property of " + site.describe();
                findings.error(Tag.UNKNOWN_ATTRIBUTE, site, cause + ". " + Hints.choose(name, known));
            }
        }
    }

    private Map<String, Value> metadataOf(Annotation schematic, Site site) {
        Map<String, Value> metadata = new LinkedHashMap<>();
        for (Annotation meta : schematic.annotations("meta")) {
            String key = meta.text("key", "");
            if (key.equals("resourceName") || key.equals("primaryKey")) {
                String fix = "Set it as @Schematic(" + key + " = ...).";
                findings.error(Tag.INVALID_META, site, "\"" + key + "\" is not metadata. " + fix);
            } else if (metadata.put(key, new Value.Text(meta.text("value", ""))) != null) {
                findings.error(
                        Tag.INVALID_META, site, site.describe() + " has the metadata \"" + key + "\" twice. Keep one.");
            }
        }
        return metadata;
    }

    private @Nullable Relation relationOf(BeanProperty property, JavaType type) {
        Site site = Site.of(property.place());
        Annotation reference = property.annotations().find(AttributeOverrides.REFERENCE);
        Annotation polymorph = property.annotations().find(AttributeOverrides.POLYMORPH);
        if (polymorph != null) {
            return reference == null
                    ? morphOf(property, type, polymorph)
                    : invalid(site, "cannot stand beside @Polymorph. Keep one.");
        }
        JavaType target = kinds.innermost(type);
        Unit file = target.isClass() ? declarations.fileOf(target.javaClass()) : null;
        if (!target.isClass() || (file == null && !declarations.isDeclared(target.javaClass())) || target.isEnum()) {
            String fault = ", which is no generated object type. Remove it, or refer to a record or class.";
            return reference == null || target.kind() == TypeKind.ERROR
                    ? null
                    : invalid(site, "refers to " + target.simpleName() + fault);
        }
        JavaType held = kinds.held(type);
        boolean collection = kinds.elementOf(held) != null || kinds.mapOf(held) != null;
        String stated = reference == null ? "" : reference.text("relation", "");
        Relation.Kind kind = stated.isEmpty() ? impliedKind(property, collection) : Relation.Kind.valueOf(stated);
        if (kind.isCollection() != collection) {
            String fault = collection
                    ? "a collection. Use HAS_MANY or BELONGS_TO_MANY."
                    : "a single value. Use HAS_ONE or BELONGS_TO.";
            return invalid(site, "has " + kind + ", but the property is " + fault);
        }
        boolean asked = JPA_RELATIONS.stream().anyMatch(name -> hasJpa(property, name))
                || (reference != null
                        && (!stated.isEmpty() || reference.text("subset", "").isEmpty()));
        boolean isResource = file != null
                ? file.resource() != null
                : !resourceNameOf(target.javaClass().annotation(Selection.SCHEMATIC))
                        .isEmpty();
        boolean implied = kinds.mapOf(held) == null && isResource;
        if ((reference != null && !reference.flag("export", true)) || !(asked || implied)) {
            return null;
        }
        String name = AttributeOverrides.nameOf(property);
        return new Relation.Association(name, kind, declarations.targetOf(target.javaClass()), site.origin());
    }

    private static Relation.Kind impliedKind(BeanProperty property, boolean collection) {
        if (collection) {
            return hasJpa(property, "ManyToMany") ? Relation.Kind.BELONGS_TO_MANY : Relation.Kind.HAS_MANY;
        }
        return hasJpa(property, "ManyToOne") ? Relation.Kind.BELONGS_TO : Relation.Kind.HAS_ONE;
    }

    private @Nullable Relation morphOf(BeanProperty property, JavaType type, Annotation polymorph) {
        List<JavaClass> classes = subtypes.listedBy(polymorph, kinds.held(type));
        List<String> names = polymorph.texts("names");
        Site site = Site.of(property.place());
        Map<String, String> targets = new LinkedHashMap<>();
        for (int i = 0; i < classes.size(); i++) {
            String name = i < names.size() ? names.get(i) : classes.get(i).simpleName();
            if (targets.put(name, declarations.targetOf(classes.get(i))) != null && names.isEmpty()) {
                String cause = "@Polymorph on " + site.describe() + " has two types named " + name;
                findings.error(Tag.INVALID_POLYMORPH, site, cause + ". Tell them apart with names.");
            }
        }
        String keySuffix = polymorph.text("keySuffix", "_id");
        String typeSuffix = polymorph.text("typeSuffix", "_type");
        return polymorph.flag("export", true)
                ? new Relation.Morph(AttributeOverrides.nameOf(property), targets, keySuffix, typeSuffix, site.origin())
                : null;
    }

    private @Nullable Relation invalid(Site site, String fault) {
        findings.error(Tag.INVALID_REFERENCE, site, "@Reference on " + site.describe() + " " + fault);
        return null;
    }

    private static boolean hasJpa(BeanProperty property, String simpleName) {
        return JpaAttributes.has(property.annotations(), simpleName);
    }
}
