package dev.schematic.processor.read.java.shape;

import static dev.schematic.processor.read.java.jackson.Direction.READ;
import static dev.schematic.processor.read.java.jackson.Direction.WRITE;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.flow.FlowFacts;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.jackson.TypeIds;
import dev.schematic.processor.read.java.settings.Mappings;
import dev.schematic.processor.read.java.shape.scalar.EnumValues;
import dev.schematic.processor.read.java.shape.scalar.WrittenValues;
import dev.schematic.processor.read.java.shape.walk.DeclarationQueue;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.List;
import java.util.Map;

/** The JSON of Java types, in either direction, and the declarations that it needs. */
public final class Shapes {
    private final Jackson jackson;
    private final Mappings mappings;
    private final DeclarationQueue declarations;
    private final EnumValues enums;

    private final FlowFacts facts = new FlowFacts();
    private final TypeWalk writing;
    private final TypeWalk reading;

    public Shapes(Jackson jackson, Subtypes subtypes, Mappings mappings, Findings findings) {
        this.jackson = jackson;
        this.mappings = mappings;
        declarations = new DeclarationQueue(mappings, findings);
        enums = new EnumValues(jackson);
        writing = new TypeWalk(WRITE, declarations, enums, subtypes, jackson, mappings, findings, facts);
        reading = new TypeWalk(READ, declarations, enums, subtypes, jackson, mappings, findings, facts);
    }

    /** Makes sure that the class is declared. */
    public void include(JavaClass javaClass, Site from) {
        declarations.include(javaClass, from);
    }

    /** What Jackson writes where it is told the declared type. */
    public Type written(JavaType type, Site site) {
        return writing.of(type, UseSite.plain(site));
    }

    /** What Jackson writes for a document that it is handed without its declared type: it goes by the value's class. */
    public Type writtenByClass(JavaType type, Site site) {
        // The types that it names are declared, though this document may use only variants of them.
        written(type, site);
        return writing.of(TypeIds.withErasedArguments(jackson, type), UseSite.root(site));
    }

    /** What Jackson reads into the type. */
    public Type read(JavaType type, Site site) {
        return reading.of(type, UseSite.plain(site));
    }

    /** Whether it is certain that JSON has the names of the enum's constants. */
    public boolean isWrittenByName(JavaClass type) {
        return mappings.find(type.asType()) == null && !mappings.isExcluded(type.name()) && enums.isWrittenByName(type);
    }

    /** To be filled before any type is asked for. */
    public FlowFacts facts() {
        return facts;
    }

    /** Whether a request may leave a property out, or send null, before any validation. */
    public Property presenceInRequests(JavaClass bean, BeanProperty property) {
        return reading.properties().presenceInRequests(bean, property);
    }

    public WrittenValues values() {
        return enums.values();
    }

    public DeclarationQueue declarations() {
        return declarations;
    }

    /** Declares all that was asked for and all that it uses. */
    public Map<JavaClass, List<Declaration>> complete() {
        return declarations.complete(writing::declare, reading::declare);
    }
}
