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
import dev.schematic.processor.read.java.shape.walk.Typer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives properties their Bean Validation constraints. */
public final class PropertyConstraints implements ConstraintReader.Host {
    private static final List<String> NAMING_CODE =
            List.of("using", "converter", "contentUsing", "contentConverter", "keyUsing");

    private final Typer typer;
    private final Jackson jackson;
    private final Findings findings;
    private final ConstraintReader reader;

    public PropertyConstraints(Typer typer, Jackson jackson, Findings findings) {
        this.typer = typer;
        this.jackson = jackson;
        this.findings = findings;
        this.reader = new ConstraintReader(jackson.classes(), jackson.settings().checksValues(), this);
    }

    Property constrain(Property entry, JavaType owner, BeanProperty property) {
        List<Constraint> constraints = reader.of(owner, constrained(property), readAs(property, entry.type()));
        return constraints.isEmpty() ? entry : entry.withConstraints(constraints);
    }

    /** @param inclusion a constant of {@code JsonInclude.Include} */
    Property constrainWritten(Property entry, JavaType owner, BeanProperty property, String inclusion) {
        List<Constraint> found = constrain(entry, owner, property).constraints();
        // A creator gets null for what is absent. A field may have an initial value instead.
        boolean absentIsNull = property.creatorIndex() >= 0 && JsonAnnotations.keepsAllButNull(inclusion);
        Predicate<Constraint> isBroken = each -> absentIsNull && each.is(Rule.Plain.NOT_NULL);
        return found.isEmpty() ? entry : entry.withConstraints(withPresence(found, isBroken));
    }

    /** Each constraint that an absent value breaks demands the property, in its own groups. */
    static List<Constraint> withPresence(List<Constraint> constraints, Predicate<Constraint> isBroken) {
        List<Constraint> all = new ArrayList<>(constraints);
        for (Constraint constraint : constraints) {
            if (isBroken.test(constraint)) {
                all.add(new Constraint(Rule.Plain.PRESENT, List.of(), "", "", constraint.groups()));
            }
        }
        return all;
    }

    void warnOfOthers(Bean bean) {
        if (jackson.settings().checksValues()) {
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
        JavaClass owner = type.isClass() ? type.javaClass() : null;
        BeanProperty value = owner == null || owner.isPlatform() || owner.isEnum()
                ? null
                : jackson.beanOf(owner).value();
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
        return deserialize == null || Collections.disjoint(deserialize.members(), NAMING_CODE) ? json : Scalar.UNKNOWN;
    }
}
