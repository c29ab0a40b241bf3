package dev.schematic.processor.render.client;

import static dev.schematic.processor.render.client.ClientRuntime.member;
import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.options.Decoded;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.SourceModule;
import dev.schematic.processor.render.types.InheritedFacts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Says where the decoded values of a type lie, in the terms of codecs.ts. Only a declaration that leads to one gets a codec.
 * Each is a function, so that a bundler keeps only those in use.
 */
final class Codecs {
    private final Context context;
    private final CodeWriter writer;
    private final InheritedFacts<Boolean> decoding = new InheritedFacts<>();
    private final Set<DeclarationId> asked = new HashSet<>();
    private final Deque<DeclarationId> unwritten = new ArrayDeque<>();
    private final Set<String> usedVariables = new HashSet<>();

    Codecs(Context context) {
        this.context = context;
        writer = context.writer();
        for (Declaration declaration : context.model().declarations()) {
            Type type = declaration.type();
            boolean decodes = Lists.any(TypeTree.flatten(type), part -> leafOf(part) != null);
            decoding.add(declaration.id(), List.of(decodes), TypeTree.references(type));
        }
    }

    /** The expression for the type's codec; null where it needs none. */
    @Nullable
    String of(Type nullable) {
        Type type = nullable.nonNull();
        if (!isNeeded(type)) {
            return null;
        } else if (type instanceof Type.Variable variable) {
            usedVariables.add(variable.name());
            return "of" + variable.name();
        } else if (type instanceof Type.Named named) {
            if (asked.add(named.id())) {
                unwritten.add(named.id());
            }
            return nameOf(named.id()) + "(" + String.join(", ", Lists.map(named.arguments(), this::orSame)) + ")";
        } else if (type instanceof Type.ArrayOf array) {
            return member("array(") + of(array.element()) + ")";
        } else if (type instanceof Type.Tuple tuple) {
            return writer.fit(member("tuple("), Lists.map(tuple.elements(), this::orSame), ")");
        } else if (type instanceof Type.MapOf map) {
            return member("object({}, ") + of(map.value()) + ")";
        } else if (type instanceof Type.Shape shape) {
            return objectOf(shape);
        }
        return type instanceof Type.Union union ? new UnionCodec(context, this).of(union) : leafOf(type);
    }

    /** Declares the functions that the expressions so far call. */
    void declareIn(SourceModule module) {
        while (!unwritten.isEmpty()) {
            Declaration declared = context.model().declaration(unwritten.poll());
            usedVariables.clear();
            String body = "return " + member("lazy(() => ") + orSame(declared.type()) + ")";
            String result = ": " + member("Codec");
            List<String> parameters = Lists.map(
                    declared.parameters(), name -> (usedVariables.contains(name) ? "of" : "_of") + name + result);
            String head = "function " + nameOf(declared.id()) + "(" + String.join(", ", parameters) + ")";
            module.declare(writer.function(head + result, body));
        }
    }

    /** A map's keys stay text, and a union that takes any value is never decoded. */
    private boolean isNeeded(Type type) {
        if (type instanceof Type.MapOf map) {
            return isNeeded(map.value());
        } else if (type instanceof Type.External
                || (type instanceof Type.Union union && union.members().contains(Scalar.UNKNOWN))) {
            return false;
        }
        return type instanceof Type.Variable
                || leafOf(type) != null
                || (type instanceof Type.Named named && decoding.has(named.id(), true))
                || Lists.any(TypeTree.children(type), this::isNeeded);
    }

    private String objectOf(Type.Shape shape) {
        String rest = shape.rest() == null ? null : of(shape.rest());
        List<String> entries = new ArrayList<>();
        for (Property property : shape.properties()) {
            String codec = of(property.type());
            if (codec != null || rest != null) {
                entries.add(CodeWriter.entry(property.name(), requireNonNullElse(codec, member("same"))));
            }
        }
        return member("object(") + writer.fit("{ ", entries, " }") + (rest == null ? ")" : ", " + rest + ")");
    }

    private String orSame(Type type) {
        return requireNonNullElse(of(type), member("same"));
    }

    private @Nullable String leafOf(Type type) {
        if (type instanceof Type.Instance instance && instance.contract().equals(Type.Instance.DATE)) {
            return member(dateCodecOf(instance.wire()));
        }
        if (!(type instanceof Scalar scalar)) {
            return null;
        }
        Decoded decoded = context.decoded(scalar);
        return decoded == null ? null : member(decoded == Decoded.DATE ? dateCodecOf(scalar) : decoded.text());
    }

    private static String dateCodecOf(Scalar wire) {
        return switch (wire) {
            case EPOCH_SECONDS, EPOCH_MILLIS -> "timestamp";
            case INT64 -> "millis";
            case LOCAL_DATE -> "localDate";
            case LOCAL_DATE_TIME -> "localDateTime";
            default -> "instant";
        };
    }

    private String nameOf(DeclarationId id) {
        return "codecOf" + context.model().nameOf(id);
    }
}
