package dev.schematic.processor.render.proptypes;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.options.Decoded;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.JsDoc;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.types.Nullability;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Spells types as PropTypes validators. Such a validator passes null and absence until it is made required. */
record PropTypesSyntax(
        Context context, PropTypesRenderer shapes, Nullability nullability, SourceModule into, String library)
        implements Type.Visitor<String> {
    private static final String REQUIRED = ".isRequired";

    /** A validator that has {@code isRequired}, as every exported one must. */
    String chainable(Type type) {
        return (isDeferred(type.nonNull()) ? new Type.Union(List.of(type)) : type).accept(this);
    }

    /** PropTypes cannot tell null from absence, so it requires a value only where neither is allowed. */
    private String write(Type type, boolean optional) {
        boolean required = !optional && !nullability.acceptsNull(type);
        if (required && type instanceof Type.Named named) {
            return reference(named, REQUIRED);
        }
        return type.accept(this) + (required ? REQUIRED : "");
    }

    private boolean isDeferred(Type type) {
        return type instanceof Type.Named named && !shapes.isReady(named.id(), into);
    }

    private String reference(Type.Named type, String modifier) {
        String validator = shapes.use(type.id(), into) + modifier;
        return isDeferred(type) ? "(...args) => " + validator + "(...args)" : validator;
    }

    private String library(String member) {
        return library + "." + member;
    }

    @Override
    public String scalar(Scalar type) {
        Decoded decoded = context.decoded(type);
        if (decoded != null) {
            return switch (decoded) {
                case BIGINT -> library("bigint");
                case DECIMAL -> library("string");
                case DATE -> library("instanceOf(Date)");
            };
        }
        return switch (type.json()) {
            case STRING -> library("string");
            case NUMBER -> library("number");
            case BOOLEAN -> library("bool");
            case STRING_OR_NUMBER -> shapes.useKey(into);
            case NULL -> library("oneOf([null])");
            case ANY -> library("any");
        };
    }

    @Override
    public String literal(Type.Literal type) {
        return library("oneOf([" + CodeWriter.literal(type.value()) + "])");
    }

    @Override
    public String inlineEnum(Type.InlineEnum type) {
        List<String> values = context.writer().values(type.values());
        for (int i = 0; i < type.constants().size(); i++) {
            String constant = type.constants().get(i);
            // In a split output, the constant may stand in a module that has not run yet.
            if (!constant.isEmpty() && !context.layout().isSplit()) {
                values.set(i, context.symbols().local(constant));
            }
        }
        return context.writer().list(library("oneOf(["), values, "])");
    }

    @Override
    public String orNull(Type.OrNull type) {
        return type.type().accept(this);
    }

    @Override
    public String array(Type.ArrayOf type) {
        return library("arrayOf(") + write(type.element(), type.optionalItems()) + ")";
    }

    @Override
    public String tuple(Type.Tuple type) {
        List<String> elements = Lists.map(type.elements(), element -> write(element, false));
        return context.writer().list(shapes.useHelper("tupleOf", into) + "([", elements, "])");
    }

    @Override
    public String map(Type.MapOf type) {
        return library("objectOf(") + write(type.value(), type.optionalItems()) + ")";
    }

    @Override
    public String shape(Type.Shape type) {
        boolean checksRest = type.rest() != null && type.rest() != Scalar.UNKNOWN;
        String open = checksRest ? shapes.useHelper("shapeWithRest", into) + "({" : library("shape({");
        List<String> entries = Lists.map(type.properties(), this::entryOf);
        String close = checksRest ? "}, " + write(requireNonNull(type.rest()), false) + ")" : "})";
        return context.writer().list(open, entries, close);
    }

    private String entryOf(Property property) {
        return JsDoc.of(property.doc())
                + CodeWriter.entry(property.name(), write(property.type(), property.optional()));
    }

    @Override
    public String union(Type.Union type) {
        Set<String> members = new LinkedHashSet<>();
        for (int i = 0; i < type.members().size(); i++) {
            // Requiring a member changes nothing, but Shapeshifter does it in polymorphs.
            boolean optional = !type.polymorph() || type.optionalMembers().contains(i);
            members.add(write(type.members().get(i), optional));
        }
        return context.writer().list(library("oneOfType(["), members, "])");
    }

    @Override
    public String named(Type.Named type) {
        return reference(type, "");
    }

    @Override
    public String variable(Type.Variable type) {
        return library("any");
    }

    @Override
    public String instance(Type.Instance type) {
        String withoutArguments = type.contract().split("<", -1)[0];
        return library("instanceOf(") + into.useClass(withoutArguments) + ")";
    }

    @Override
    public String external(Type.External type) {
        return library("any");
    }
}
