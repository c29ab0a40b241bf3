package dev.schematic.processor.read.java.shape.object;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.constraint.ConstrainedMembers;
import dev.schematic.processor.read.java.constraint.ConstraintReader;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.shape.walk.Typer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives properties their Bean Validation constraints. */
public final class PropertyConstraints implements ConstraintReader.Host {
    private final Typer typer;
    private final Inclusion inclusion;
    private final Jackson jackson;
    private final Settings settings;
    private final Findings findings;
    private final ConstraintReader reader;

    public PropertyConstraints(
            Typer typer, Inclusion inclusion, Jackson jackson, Settings settings, Findings findings) {
        this.typer = typer;
        this.inclusion = inclusion;
        this.jackson = jackson;
        this.settings = settings;
        this.findings = findings;
        this.reader = new ConstraintReader(jackson.classes(), settings.checksValues(), this);
    }

    Property constrain(Property entry, JavaType owner, BeanProperty property) {
        List<Constraint> constraints = reader.of(owner, constrained(property), readAs(property, entry.type()));
        return constraints.isEmpty() ? entry : entry.withConstraints(constraints);
    }

    Property constrainWritten(Property entry, JavaType owner, Bean bean, BeanProperty property) {
        List<Constraint> found = constrain(entry, owner, property).constraints();
        if (found.isEmpty()) {
            return entry;
        }
        List<Constraint> constraints = new ArrayList<>(found);
        // A creator gets null for what is absent. A field may have an initial value instead.
        if (property.creatorIndex() >= 0 && inclusion.keepsAllButNull(bean, property)) {
            for (Constraint constraint : found) {
                if (constraint.is(Rule.Plain.NOT_NULL)) {
                    constraints.add(new Constraint(Rule.Plain.PRESENT, List.of(), "", "", constraint.groups()));
                }
            }
        }
        return entry.withConstraints(constraints);
    }

    void warnOfOthers(Bean bean) {
        if (settings.checksValues()) {
            Set<JavaMember> inProperties = new HashSet<>();
            bean.properties().forEach(property -> inProperties.addAll(property.withBacking()));
            reader.warnOfOthers(bean.javaClass(), inProperties);
        }
    }

    @Override
    public Type valueTypeOf(JavaType type) {
        return typer.ofJsonValue(
                type, requireNonNull(jackson.beanOf(type.javaClass()).value()), JsonAnnotations.NONE);
    }

    @Override
    public @Nullable ConstrainedMembers jsonValueOf(JavaType type) {
        BeanProperty value = type.isClass()
                        && !type.javaClass().isPlatform()
                        && !type.javaClass().isEnum()
                ? jackson.beanOf(type.javaClass()).value()
                : null;
        return value == null ? null : constrained(value);
    }

    @Override
    public void warn(JavaClass owner, @Nullable JavaMember member, String message) {
        findings.warning(Tag.UNCHECKED_CONSTRAINT, member == null ? Site.of(owner) : Site.of(member), message);
    }

    private static ConstrainedMembers constrained(BeanProperty property) {
        return new ConstrainedMembers(property.accessor(), property.withBacking());
    }

    /** A deserializer of the user's may make any value of the JSON. */
    private static Type readAs(BeanProperty property, Type json) {
        Annotation deserialize = property.json().find("JsonDeserialize");
        if (deserialize == null) {
            return json;
        }
        for (String member : List.of("using", "converter", "contentUsing", "contentConverter", "keyUsing")) {
            if (deserialize.value(member) != null) {
                return Scalar.UNKNOWN;
            }
        }
        return json;
    }
}
