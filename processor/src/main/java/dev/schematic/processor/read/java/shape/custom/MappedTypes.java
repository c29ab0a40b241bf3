package dev.schematic.processor.read.java.shape.custom;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.settings.Mappings;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies what the user states about a type, ahead of all of Jackson's rules. */
public final class MappedTypes {
    private static final int DEEPEST = 24;

    private final Typer typer;
    private final Mappings mappings;
    private final Findings findings;
    private int depth;

    public MappedTypes(Typer typer, Mappings mappings, Findings findings) {
        this.typer = typer;
        this.mappings = mappings;
        this.findings = findings;
    }

    /** The type of what the user mapped or excluded; otherwise null. */
    public @Nullable Type of(JavaType type, UseSite use) {
        JavaType target = javaTargetOf(type);
        Mappings.Match last = mappings.find(target);
        JavaType next = last == null ? null : last.target().javaType();
        if (last != null && next == null) {
            return new Type.External(
                    last.target().name(), last.target().module(), typer.ofAll(argumentsOf(last), use.site()));
        } else if (depth > DEEPEST || (next != null && !next.name().equals(target.name()))) {
            findings.error(
                    Tag.INVALID_MAPPING,
                    use.site(),
                    "The mappings lead from " + type.simpleName() + " back to itself. Map it to a type that does not.");
            return Scalar.UNKNOWN;
        } else if (target.isClass() && mappings.isExcluded(target.name())) {
            return Scalar.UNKNOWN;
        }
        Mappings.StandIn standIn = target.isClass() ? mappings.standInFor(target.javaClass()) : null;
        if (standIn != null || target.isSameTypeAs(type)) {
            return standIn == null ? null : standIn.type();
        }
        depth++;
        Type written = typer.unmapped(target, use.bare(), false);
        depth--;
        return written;
    }

    /** The Java type at the end of the type's mappings, or the type itself. */
    public JavaType javaTargetOf(JavaType type) {
        JavaType current = type;
        List<String> seen = new ArrayList<>(0);
        for (Mappings.Match match = mappings.find(type); match != null; match = mappings.find(current)) {
            JavaType target = match.target().javaType();
            if (target == null || seen.contains(match.matched().name())) {
                break;
            }
            seen.add(match.matched().name());
            List<JavaType> arguments = argumentsOf(match);
            current = target.arguments().size() == arguments.size() ? target.withArguments(arguments) : target;
        }
        return current;
    }

    private static List<JavaType> argumentsOf(Mappings.Match match) {
        return match.matched().isClass() ? match.matched().arguments() : List.of();
    }
}
