package dev.schematic.processor.render.types;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The model's declarations without generics, for a format that has none. A generic declaration stands for itself with
 * unknown arguments, and gets a copy for each other list of arguments in use.
 */
public final class Instantiation {
    /** How often an argument may be wrapped on its way down, as in {@code Nest<T> { Nest<List<T>> inner; }}. */
    private static final int MOST_WRAPPINGS = 4;

    /** A class that hands its arguments on in another order leads to a copy for each order. */
    private static final int MOST_COPIES = 20_000;

    private static final int LONGEST_NAME = 100;

    /** @param wrappings how often the arguments have been wrapped so far */
    private record Pending(DeclarationId id, Declaration generic, List<Type> arguments, int wrappings) {}

    private final Model model;
    private final Diagnostics diagnostics;
    private final String format;
    private final Map<Type.Named, DeclarationId> copies = new HashMap<>();
    private final Map<DeclarationId, String> copyNames = new HashMap<>();
    private final Map<DeclarationId, Type.Named> copyUses = new HashMap<>();
    private final Deque<Pending> pending = new ArrayDeque<>();

    /** @param format its name in a message */
    public Instantiation(Model model, Diagnostics diagnostics, String format) {
        this.format = format;
        this.model = model;
        this.diagnostics = diagnostics;
    }

    /** The declaration, after the copies that it is the first to need. Those belong to its unit. */
    public List<Declaration> withCopies(Declaration declaration) {
        if (!involvesGenerics(declaration)) {
            return List.of(declaration);
        }
        List<Type> unknown = Collections.nCopies(declaration.parameters().size(), Scalar.UNKNOWN);
        pending.add(new Pending(declaration.id(), declaration, unknown, 0));
        Deque<Declaration> made = new ArrayDeque<>();
        while (!pending.isEmpty()) {
            Pending job = pending.poll();
            Type type = resolve(job.generic.type(), job);
            made.push(new Declaration.OfType(job.id, List.of(), type, job.generic.doc(), job.generic.origin()));
        }
        return List.copyOf(made);
    }

    /** The name that a copy asks for, such as {@code PageOfUser}; null for a declaration of the model. */
    public @Nullable String nameOfCopy(DeclarationId id) {
        return copyNames.get(id);
    }

    /** The use that a copy stands for, whose arguments may name other copies; null for a declaration of the model. */
    public Type.@Nullable Named useOfCopy(DeclarationId id) {
        return copyUses.get(id);
    }

    private static boolean involvesGenerics(Declaration declaration) {
        return !declaration.parameters().isEmpty()
                || Lists.any(TypeTree.flatten(declaration.type()), Instantiation::hasArguments);
    }

    private static boolean hasArguments(Type type) {
        return type instanceof Type.Named named && !named.arguments().isEmpty();
    }

    private Type resolve(Type type, Pending job) {
        if (type instanceof Type.Variable variable) {
            int position = job.generic().parameters().indexOf(variable.name());
            return position < 0 ? Scalar.UNKNOWN : job.arguments().get(position);
        }
        return hasArguments(type)
                ? new Type.Named(copyFor((Type.Named) type, job))
                : TypeTree.mapChildren(type, child -> resolve(child, job));
    }

    private DeclarationId copyFor(Type.Named use, Pending job) {
        Declaration generic = model.declaration(use.id());
        List<Type> arguments = new ArrayList<>();
        int wrappings = 0;
        for (Type argument : use.arguments()) {
            boolean passedOn = Lists.any(TypeTree.flatten(argument), Type.Variable.class::isInstance);
            boolean wrapped = passedOn && !(argument.nonNull() instanceof Type.Variable);
            if (passedOn) {
                wrappings = Math.max(wrappings, job.wrappings() + (wrapped ? 1 : 0));
            }
            if (wrapped && job.wrappings() >= MOST_WRAPPINGS) {
                warnOfCutOff(generic);
                arguments.add(Scalar.UNKNOWN);
            } else {
                arguments.add(resolve(argument, job));
            }
        }
        if (Collections.frequency(arguments, Scalar.UNKNOWN) == arguments.size()) {
            return use.id();
        }
        Type.Named instance = new Type.Named(use.id(), arguments);
        DeclarationId id = copies.get(instance);
        if (id == null && copies.size() == MOST_COPIES) {
            diagnostics.error(
                    Tag.LIMIT_EXCEEDED,
                    generic.origin(),
                    format + " needs a copy of " + model.nameOf(generic.id())
                            + " for each list of type arguments, and 20,000 copies in all are the limit. Give it fewer type parameters, or leave that format out.");
            return use.id();
        } else if (id == null) {
            id = new DeclarationId(job.id().unit(), "<" + copies.size() + ">");
            copies.put(instance, id);
            copyUses.put(id, instance);
            String name = label(instance);
            copyNames.put(id, name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) : name);
            pending.add(new Pending(id, generic, arguments, wrappings));
        }
        return id;
    }

    private String label(Type type) {
        List<Type> children = type instanceof Type.Shape ? List.of() : TypeTree.children(type);
        String parts = children.isEmpty() ? "" : "Of" + String.join("And", Lists.map(children, this::label));
        if (type instanceof Type.Named named) {
            String copy = copyNames.get(named.id());
            return (copy != null ? copy : model.nameOf(named.id())) + parts;
        } else if (type instanceof Type.OrNull) {
            return "Nullable" + parts.substring("Of".length());
        } else if (type instanceof Scalar scalar) {
            return Identifiers.capitalizeWords(scalar.json().name().toLowerCase(Locale.ROOT));
        } else if (type instanceof Type.ArrayOf) {
            return "Array" + parts;
        }
        return (type instanceof Type.MapOf ? "Map" : "Value") + parts;
    }

    private void warnOfCutOff(Declaration generic) {
        diagnostics.warning(
                Tag.GROWING_TYPE,
                generic.origin(),
                "The type arguments of " + model.nameOf(generic.id())
                        + " grow at each level, so " + format + " checks them for " + MOST_WRAPPINGS
                        + " levels and accepts any value below. The static types are exact.");
    }
}
