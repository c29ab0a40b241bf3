package dev.schematic.processor.read.java.wire;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.read.java.constraint.ConstraintReader;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives properties their Bean Validation constraints. */
final class Validation implements ConstraintReader.Host {
    private final Wire wire;
    private final ConstraintReader reader;

    Validation(Wire wire) {
        this.wire = wire;
        boolean forValidators = wire.options.has(Format.ZOD) || wire.options.has(Format.JSON_SCHEMA);
        this.reader = new ConstraintReader(wire.classes, wire.jackson, forValidators, this);
    }

    Property constrain(Property entry, JavaType owner, Bean bean, BeanProperty property) {
        List<Constraint> constraints = new ArrayList<>(reader.of(owner, property, entry.type()));
        if (constraints.isEmpty()) {
            return entry;
        }
        // A creator gets null for what is absent. A field may have an initial value instead.
        if (property.creatorIndex() >= 0 && wire.inclusion.keepsAllButNull(bean, property)) {
            for (Constraint constraint : List.copyOf(constraints)) {
                if (constraint.is(Rule.Plain.NOT_NULL)) {
                    constraints.add(new Constraint(Rule.Plain.PRESENT, List.of(), "", "", constraint.groups()));
                }
            }
        }
        return entry.withConstraints(constraints);
    }

    void warnOfOthers(Bean bean) {
        reader.warnOfOthers(bean);
    }

    @Override
    public Type valueTypeOf(JavaType type, BeanProperty value) {
        return wire.beans.ofValue(type, value, JsonAnnotations.NONE);
    }

    @Override
    public void warn(JavaClass owner, @Nullable JavaMember member, String message) {
        wire.findings.warning(Tag.UNCHECKED_CONSTRAINT, member == null ? Site.of(owner) : Site.of(member), message);
    }
}
