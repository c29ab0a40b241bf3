package dev.schematic.processor.compare.document;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values that a schema allows: those of any one of its cases. Two are the same only if they are one object. */
public final class WireSchema {
    public static final WireSchema ANY = of(DocumentNode.root(true), SchemaCase.ofEveryKind(DocumentNode.root(true)));
    public static final WireSchema ANY_STRING = of(ANY.node, ANY.casesOf(JsonKind.STRING));

    final DocumentNode node;

    /** The schemas that all hold, where this one stands for several. */
    List<WireSchema> parts = List.of();

    @Nullable
    List<SchemaCase> cases;

    @Nullable
    WireSchema target;

    /** Whether it has a reference, a union or an allOf, so that its own words do not say all. */
    boolean combinesOthers;

    boolean readOnly;
    boolean writeOnly;
    boolean allowsEmpty;
    List<String> aliases = List.of();

    @Nullable
    String byDefault;

    /** Its cases are filled in later, since they may lead back to it. */
    WireSchema(DocumentNode node) {
        this.node = node;
    }

    static WireSchema of(DocumentNode node, List<SchemaCase> cases) {
        WireSchema schema = new WireSchema(node);
        schema.cases = cases;
        schema.combinesOthers = true;
        return schema;
    }

    public DocumentNode node() {
        return node;
    }

    public List<SchemaCase> cases() {
        return requireNonNull(cases);
    }

    /** The schema that this one refers to, if it adds nothing to it but perhaps null. */
    public @Nullable WireSchema target() {
        return target;
    }

    public boolean isReadOnly() {
        return readOnly;
    }

    public boolean isWriteOnly() {
        return writeOnly;
    }

    /** Whether a parameter may be sent without a value. */
    public boolean allowsEmpty() {
        return allowsEmpty;
    }

    /** The other names under which the server takes the property. */
    public List<String> aliases() {
        return aliases;
    }

    /** What the server takes in its absence, as JSON; or null. */
    public @Nullable String byDefault() {
        return byDefault;
    }

    /** Version 1 listed a response's properties in requests too, with this remark. */
    public boolean isUnread() {
        return node.value() instanceof Map<?, ?> keywords
                && keywords.get("description") instanceof String text
                && text.endsWith("Deprecated: The server does not read this.");
    }

    public List<SchemaCase> casesOf(JsonKind kind) {
        List<SchemaCase> found = new ArrayList<>(1);
        for (SchemaCase each : cases()) {
            if (each.kind == kind) {
                found.add(each);
            }
        }
        return found;
    }

    public boolean allows(JsonKind kind) {
        for (SchemaCase each : cases()) {
            if (each.kind == kind) {
                return true;
            }
        }
        return false;
    }

    public boolean allowsNull() {
        return allows(JsonKind.NULL);
    }

    public boolean allowsAnything() {
        return cases().equals(ANY.cases());
    }

    public boolean allowsNothing() {
        return cases().isEmpty();
    }

    /** Whether both are one scalar that is written out in the same words, as most of two documents' schemas are. */
    public boolean isSameScalarAs(WireSchema other) {
        if (combinesOthers || other.combinesOthers) {
            return false;
        }
        for (SchemaCase each : cases()) {
            if (each.kind.isContainer()) {
                return false;
            }
        }
        return Objects.equals(node.value(), other.node.value());
    }
}
