package dev.schematic.processor.read.file;

import dev.schematic.processor.diagnostic.UnreadableFileException;
import graphql.language.Definition;
import graphql.language.Field;
import graphql.language.ObjectTypeDefinition;
import graphql.language.OperationDefinition;
import graphql.language.SDLExtensionDefinition;
import graphql.language.SourceLocation;
import graphql.language.TypeDefinition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The named types of one GraphQL file, each with its extensions. */
final class GraphqlDefinitions {
    private final Map<String, TypeDefinition<?>> byName = new LinkedHashMap<>();
    private final Map<String, List<TypeDefinition<?>>> extensions = new HashMap<>();

    GraphqlDefinitions(graphql.language.Document document, Source source) {
        List<TypeDefinition<?>> added = new ArrayList<>();
        for (Definition<?> definition : document.getDefinitions()) {
            if (definition instanceof TypeDefinition<?> type && type instanceof SDLExtensionDefinition) {
                added.add(type);
            } else if (definition instanceof TypeDefinition<?> type) {
                define(type, source);
            } else if (definition instanceof OperationDefinition operation && operation.getName() == null) {
                throw missingType(operation, source);
            }
        }
        for (TypeDefinition<?> extension : added) {
            // An extension of a type from elsewhere is all that this file says of that type.
            if (byName.putIfAbsent(extension.getName(), extension) != null) {
                extensions
                        .computeIfAbsent(extension.getName(), name -> new ArrayList<>())
                        .add(extension);
            }
        }
    }

    /** By the grammar, {@code type A { a }} is a type with no fields and then a query. Nobody means that. */
    private static UnreadableFileException missingType(OperationDefinition operation, Source source) {
        SourceLocation location = operation.getSourceLocation();
        for (Field field : operation.getSelectionSet().getSelectionsOfType(Field.class)) {
            if (field.getAlias() == null) {
                location = field.getSourceLocation();
                break;
            }
        }
        return source.malformed(
                "GraphQL", GraphqlSyntax.originOf(location, source), "a field has no type. Write it as name: Type");
    }

    private void define(TypeDefinition<?> type, Source source) {
        TypeDefinition<?> earlier = byName.remove(type.getName());
        byName.put(type.getName(), type);
        if (earlier != null) {
            source.warnOfRepeat(
                    type.getName(),
                    GraphqlSyntax.originOf(type.getSourceLocation(), source),
                    GraphqlSyntax.originOf(earlier.getSourceLocation(), source));
        }
    }

    @Nullable
    TypeDefinition<?> named(String name) {
        return byName.get(name);
    }

    /** Each {@code type} in order, but with the bare extensions first, so that a definition is last if there is one. */
    List<ObjectTypeDefinition> objects() {
        return byName.values().stream()
                .filter(ObjectTypeDefinition.class::isInstance)
                .map(ObjectTypeDefinition.class::cast)
                .sorted(Comparator.comparing(object -> !(object instanceof SDLExtensionDefinition)))
                .toList();
    }

    /** The fields, values or members of a definition, followed by those of its extensions. */
    <D extends TypeDefinition<?>, M> List<M> members(D definition, Class<D> kind, Function<D, List<M>> getter) {
        List<M> members = new ArrayList<>(getter.apply(definition));
        for (TypeDefinition<?> extension : extensions.getOrDefault(definition.getName(), List.of())) {
            if (kind.isInstance(extension)) {
                members.addAll(getter.apply(kind.cast(extension)));
            }
        }
        return members;
    }
}
