package dev.schematic.processor.render.client;

import static dev.schematic.processor.render.client.ClientRuntime.member;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.render.checks.UnionMembers;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.module.Context;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Describes the members of a union, so that codecs.ts finds a value's member by what the types say. */
record UnionCodec(Context context, Codecs codecs) {
    String of(Type.Union union) {
        Set<Type> members = new LinkedHashSet<>();
        flatten(union, members, new LinkedHashSet<>());
        List<String> decoding = new ArrayList<>();
        List<String> others = new ArrayList<>();
        Set<String> plain = new TreeSet<>();
        for (Type type : members) {
            String codec = codecs.of(type);
            List<Type> forms = ValueForms.of(type, context.model());
            if (codec != null) {
                // A variable's codec may be one that takes any value.
                (type instanceof Type.Variable ? others : decoding).add(describe(codec, forms, union));
                continue;
            }
            for (Type form : forms) {
                if (form instanceof Type.Shape || form instanceof Type.MapOf) {
                    others.add(describe(member("object({})"), List.of(form), union));
                } else if (form instanceof Type.ArrayOf || form instanceof Type.Tuple) {
                    others.add(describe(member("tuple()"), List.of(form), union));
                } else if (form == Scalar.KEY) {
                    plain.addAll(List.of("'number'", "'string'"));
                } else if (BodyOutlines.kindOf(form).equals(BodyOutlines.ANY)) {
                    others.add("{ codec: " + member("same") + " }");
                } else if (form != Scalar.NULL) {
                    plain.add(BodyOutlines.kindOf(form));
                }
            }
        }
        decoding.addAll(others);
        String kinds = plain.isEmpty() ? "" : ", " + CodeWriter.array(plain);
        return member("union(") + context.writer().fit("[", decoding, "]") + kinds + ")";
    }

    /** A member that is a union itself counts as its members. */
    private void flatten(Type nullable, Set<Type> members, Set<Type> opened) {
        Type type = nullable.nonNull();
        if (type instanceof Type.Union union) {
            union.members().forEach(each -> flatten(each, members, opened));
        } else if (type instanceof Type.Named named
                && context.model().declaration(named.id()) instanceof Declaration.OfType declared
                && declared.type().nonNull() instanceof Type.Union) {
            if (opened.add(named)) {
                flatten(declared.typeWith(named.arguments()), members, opened);
            }
        } else {
            members.add(type);
        }
    }

    private String describe(String codec, List<Type> forms, Type.Union union) {
        List<String> entries = new ArrayList<>(List.of("codec: " + codec));
        List<String> tags = new ArrayList<>();
        Type form = forms.isEmpty() ? Scalar.NULL : forms.get(0);
        if (form instanceof Type.Tuple tuple && !tuple.elements().isEmpty()) {
            addTag("0", tuple.elements().get(0), tags);
        } else if (form instanceof Type.Shape shape) {
            List<String> has = new ArrayList<>();
            List<String> may = new ArrayList<>();
            boolean isDiscriminated = false;
            for (Property property : shape.properties()) {
                (property.optional() ? may : has).add(CodeWriter.string(property.name()));
                if (!property.optional() && addTag(property.name(), property.type(), tags)) {
                    isDiscriminated |= property.name().equals(union.discriminator());
                }
            }
            if (!isDiscriminated) {
                entries.add(context.writer().fit("has: [", has, "]"));
                entries.add(context.writer().fit("may: [", may, "]"));
            }
        }
        if (!tags.isEmpty()) {
            entries.add(context.writer().fit("tags: { ", tags, " }"));
        }
        return context.writer().fit("{ ", entries, " }");
    }

    private static boolean addTag(String name, Type type, List<String> tags) {
        Set<String> literals = UnionMembers.literalsOf(type);
        return !literals.isEmpty() && tags.add(CodeWriter.entry(name, CodeWriter.array(literals)));
    }
}
