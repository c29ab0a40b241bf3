package dev.schematic.processor.render.java;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds the Java type for each type of the model, and declares those that Java does not have. */
final class JavaPackage {
    private final Model model;
    private final JavaTarget target;
    private final Diagnostics diagnostics;
    private final JavaAnnotations annotations;
    private final JavaNames names = JavaNames.ofTypes();
    private final Map<DeclarationId, ClassName> declared = new HashMap<>();
    private final Map<List<Object>, ClassName> inlined = new HashMap<>();
    private final List<TypeSpec> specs = new ArrayList<>();
    private final Map<String, Type> meanings = new HashMap<>();

    /** The property in which a type stands, which names it if it needs a name. */
    private record Site(ClassName owner, Property property) {
        String typeName() {
            return owner.simpleName() + Identifiers.capitalizeWords(property.name());
        }
    }

    JavaPackage(Model model, JavaTarget target, Diagnostics diagnostics) {
        this.model = model;
        this.target = target;
        this.diagnostics = diagnostics;
        this.annotations = new JavaAnnotations(target, diagnostics);
        // The names that the user chose come before any that we make up.
        for (Declaration declaration : model.declarations()) {
            ClassName name = claim(model.nameOf(declaration.id()));
            declared.put(declaration.id(), name);
            meanings.put(name.canonicalName(), new Type.Named(declaration.id()));
        }
    }

    List<TypeSpec> specs() {
        return specs;
    }

    Map<String, Type> meanings() {
        return meanings;
    }

    ClassName claim(String wanted) {
        return ClassName.get(target.packageName(), names.claim(wanted));
    }

    /** The main declaration goes first, so that what its subsets share with it is named after it. */
    void declare(Unit unit) {
        List<Declaration> declarations = new ArrayList<>(unit.declarations());
        declarations.sort(Comparator.comparing(declaration -> !declaration.id().isMain()));
        for (Declaration declaration : declarations) {
            if (!(declaration.type() instanceof Type.Shape shape)) {
                throw new IllegalArgumentException("A file declares only objects: " + model.nameOf(declaration.id()));
            }
            specs.add(recordOf(nameOf(declaration.id()), shape, declaration.origin()));
        }
    }

    private TypeSpec recordOf(ClassName name, Type.Shape shape, Origin origin) {
        List<TypeName> types = Lists.map(
                shape.properties(),
                each -> typeOf(each.optional() ? each.type().orNull() : each.type(), new Site(name, each)));
        return new Records(annotations, diagnostics).of(name, shape.properties(), types, origin);
    }

    private TypeName typeOf(Type type, Site site) {
        Origin origin = site.property().origin();
        if (type instanceof Type.OrNull nullable) {
            return annotations.nullable(typeOf(nullable.type(), site).box());
        } else if (type instanceof Type.Named named) {
            return nameOf(named.id());
        } else if (type instanceof Type.ArrayOf array) {
            return JavaValues.listOf(typeOf(array.element(), site));
        } else if (type instanceof Type.MapOf map) {
            return JavaValues.mapOf(keyOf(map.key().nonNull(), site), typeOf(map.value(), site));
        } else if (type instanceof Type.Shape shape) {
            return inline(type, site, name -> recordOf(name, shape, origin));
        } else if (type instanceof Type.InlineEnum values) {
            return inline(type, site, name -> JavaEnums.of(name, values, annotations, origin));
        } else if (type instanceof Type.Union union) {
            return unionOf(union, site);
        } else if (type instanceof Scalar scalar) {
            return scalarOf(scalar);
        }
        diagnostics.warning(
                Tag.NO_JAVA_TYPE,
                origin,
                "\"" + site.property().name() + "\" holds an instance of a JavaScript class, which JSON cannot carry, "
                        + "so in Java it is an Object. Describe what is sent instead, such as a string or a shape.");
        return ClassName.OBJECT;
    }

    private TypeName scalarOf(Scalar scalar) {
        return switch (scalar.json()) {
            case STRING -> ClassName.get(String.class);
            case NUMBER -> scalar == Scalar.NUMBER ? TypeName.DOUBLE : TypeName.LONG;
            case BOOLEAN -> TypeName.BOOLEAN;
            case STRING_OR_NUMBER ->
                target.hasJackson()
                        ? once(List.of(scalar), "Key", scalar, name -> Unions.key(name, annotations))
                        : ClassName.OBJECT;
            case NULL, ANY -> annotations.nullable(ClassName.OBJECT);
        };
    }

    /** A double would be written as "1.0", which is not the name that JavaScript gives that number. */
    private TypeName keyOf(Type key, Site site) {
        if (key instanceof Type.InlineEnum values
                && JavaValues.typeOf(values.values()).equals(JavaValues.STRING)) {
            return typeOf(key, site);
        }
        return key.isNumber() ? TypeName.LONG.box() : JavaValues.STRING;
    }

    /** Only Jackson's annotations can make a wrapper vanish from the JSON. */
    private TypeName unionOf(Type.Union union, Site site) {
        List<Type> members = Unions.members(union);
        if (members.size() == 1) {
            return typeOf(members.get(0), site);
        }
        if (!target.hasJackson()
                || Lists.any(members, each -> each == Scalar.UNKNOWN || each instanceof Type.Instance)) {
            members.forEach(member -> typeOf(member, site));
            return ClassName.OBJECT;
        }
        return inline(union, site, name -> {
            Map<TypeName, Type> byJavaType = new LinkedHashMap<>();
            members.forEach(member -> byJavaType.putIfAbsent(typeOf(member, site), member));
            return Unions.of(name, byJavaType, annotations);
        });
    }

    private ClassName inline(Type type, Site site, Function<ClassName, TypeSpec> writer) {
        List<Object> identity = List.of(site.property().name(), site.property().origin(), type);
        return once(identity, site.typeName(), type, writer);
    }

    private ClassName once(List<Object> identity, String wanted, Type meaning, Function<ClassName, TypeSpec> writer) {
        ClassName name = inlined.get(identity);
        if (name == null) {
            name = claim(wanted);
            inlined.put(identity, name);
            meanings.put(name.canonicalName(), meaning);
            specs.add(writer.apply(name));
        }
        return name;
    }

    private ClassName nameOf(DeclarationId id) {
        return requireNonNull(declared.get(id));
    }
}
