package dev.schematic.processor.render.flow;

import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.JsDoc;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.Modules;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.types.TypeSyntax;
import java.util.ArrayList;
import java.util.List;

/** Spells types in Flow. */
final class FlowSyntax extends TypeSyntax {
    private static final String PROTO = "__proto__";

    FlowSyntax(Context context, Modules homes, SourceModule into) {
        super(context, Format.FLOW, homes, into);
    }

    /** Flow takes a member named {@code __proto__} for the prototype, so only an indexer can describe one. */
    static String memberOrIndexer(String name) {
        return name.equals(PROTO) ? "[key: " + CodeWriter.string(name) + "]" : CodeWriter.member(name);
    }

    @Override
    public String never() {
        return "empty";
    }

    @Override
    protected String partialMap(String keys, String value) {
        return "{ [key: " + keys + "]: " + value + " }";
    }

    @Override
    public String orNull(Type.OrNull type) {
        boolean alternatives = type.type() instanceof Type.Union || type.type() instanceof Type.InlineEnum;
        return alternatives ? super.orNull(type) : "?" + write(type.type());
    }

    @Override
    public String shape(Type.Shape type) {
        List<String> members = new ArrayList<>();
        for (Property property : type.properties()) {
            if (!property.name().equals(PROTO)) {
                members.add(label(property) + write(property.type()));
            }
        }
        Property proto = type.property(PROTO);
        if (type.rest() != null) {
            Type entry = proto == null ? type.rest() : new Type.Union(List.of(type.rest(), proto.type()));
            members.add(modifier() + "[key: string]: " + write(entry));
        } else if (proto != null) {
            members.add(JsDoc.of(proto.doc()) + modifier() + memberOrIndexer(PROTO) + ": " + write(proto.type()));
        }
        return writer.object(members);
    }
}
