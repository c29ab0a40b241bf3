package dev.schematic.processor.compare.document;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values that a schema allows: those of any one of its cases. Two are the same only if they are one object. */
public final class WireSchema {
    public static final WireSchema ANY = of(Spot.root(true), SchemaCase.ofEveryKind(Spot.root(true)));
    public static final WireSchema ANY_STRING = of(ANY.spot, ANY.casesOf(JsonKind.STRING));

    final Spot spot;

    /** The schemas that all hold, where this one stands for several. */
    final List<WireSchema> parts;

    @Nullable
    List<SchemaCase> cases;

    @Nullable
    WireSchema target;

    boolean readOnly;
    boolean writeOnly;

    /** Its cases are filled in later, since they may lead back to it. */
    WireSchema(Spot spot, List<WireSchema> parts) {
        this.spot = spot;
        this.parts = parts;
    }

    static WireSchema of(Spot spot, List<SchemaCase> cases) {
        WireSchema schema = new WireSchema(spot, List.of());
        schema.cases = cases;
        return schema;
    }

    public Spot spot() {
        return spot;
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

    public List<SchemaCase> casesOf(JsonKind kind) {
        List<SchemaCase> found = new ArrayList<>(1);
        for (SchemaCase each : cases()) {
            if (each.kind == kind) {
                found.add(each);
            }
        }
        return found;
    }

    public boolean allowsNull() {
        return !casesOf(JsonKind.NULL).isEmpty();
    }
}
