package dev.schematic.processor.read.java.shape.custom;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.code.Interpreters;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.settings.RegisteredCode;
import dev.schematic.processor.read.java.shape.walk.RecursionGuard;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import org.jspecify.annotations.Nullable;

/** What one serializer or deserializer stands for: by a mapping, by its class, or by its code. */
public record RegisteredCodeTypes(Typer typer, MappedTypes mapped, Findings findings, RecursionGuard guard) {

    /** Null where it is Jackson's own for the type. */
    @Nullable
    Type written(RegisteredCode serializer, JavaType type, UseSite use) {
        Type stated = stated(serializer, use);
        if (stated != null
                || (isJacksons(serializer) && inheritedBy(requireNonNull(serializer.implementation())) == null)) {
            return stated;
        }
        Type written = byCode(serializer, type, use.site());
        return written != null
                ? written
                : widen(serializer, Tag.CUSTOM_SERIALIZER, type.simpleName() + " is written by ", "writes");
    }

    /** What its code writes for a value of the type, or for null where there is no type; null where that is not known. */
    @Nullable
    Type byCode(RegisteredCode serializer, @Nullable JavaType type, Site site) {
        JavaClass implementation = serializer.implementation();
        if (implementation == null || codeOf(serializer, implementation, "createContextual", 2) != null) {
            return null;
        }
        Type inherited = inheritedBy(implementation);
        MethodCode members = codeOf(serializer, implementation, "serializeObject", 3);
        MethodCode code = members != null ? members : codeOf(serializer, implementation, "serialize", 3);
        if (code != null) {
            GeneratorCalls calls = new GeneratorCalls(implementation, typer, type, inherited, site);
            return guard.enter(serializer, () -> calls.read(code, members != null));
        }
        JavaMember declared = implementation.method("serialize", 3);
        return declared != null && JacksonClasses.owns(declared.owner()) ? inherited : null;
    }

    static @Nullable MethodCode codeOf(RegisteredCode code, JavaClass implementation, String name, int parameterCount) {
        String className = code.className().isEmpty() ? implementation.internalName() : code.className();
        MethodCode found = Program.of(implementation.classes()).resolve(className, name, parameterCount);
        return found == null || Interpreters.isFramework(found.className(), implementation.classes()) ? null : found;
    }

    /** What the serializer of Jackson's that it is or extends writes, whatever the type. */
    private static @Nullable Type inheritedBy(JavaClass serializer) {
        for (JavaClass ancestor : serializer.lineage()) {
            Type fixed = switch (JacksonClasses.owns(ancestor) ? ancestor.simpleName() : "") {
                case "ToStringSerializer", "ToStringSerializerBase" -> Scalar.STRING;
                case "NumberSerializer" -> Scalar.NUMBER;
                case "NullSerializer" -> Scalar.NULL;
                default -> null;
            };
            if (fixed != null) {
                return fixed;
            }
        }
        return null;
    }

    static boolean isJacksons(RegisteredCode code) {
        JavaClass type = code.implementation();
        return type != null && JacksonClasses.owns(type) && !code.isAnonymous() && !type.isAbstract();
    }

    @Nullable
    Type stated(RegisteredCode code, UseSite use) {
        JavaClass implementation = code.implementation();
        return implementation == null ? null : mapped.of(implementation.asRawType(), use.bare());
    }

    /** @param written the value's form in a response; null where that is of no help */
    Type read(RegisteredCode deserializer, JavaType type, UseSite use, @Nullable Type written) {
        Type stated = stated(deserializer, use);
        Type read = stated != null ? stated : ParserCalls.readBy(deserializer, written);
        String cause = "In a request, " + type.simpleName() + " is read by ";
        return read != null ? read : widen(deserializer, Tag.CUSTOM_DESERIALIZER, cause, "reads");
    }

    private Type widen(RegisteredCode code, Tag tag, String cause, String verb) {
        if (code.isDoubtful()) {
            return Scalar.UNKNOWN;
        }
        String name = code.implementation() == null || code.isAnonymous()
                ? "code that cannot be followed"
                : code.implementation().simpleName();
        String fix = "Say what that " + verb + ": @SchematicSource(mappings = @Mapping(...)).";
        findings.warning(tag, code.origin(), cause + name + ", so its type is unknown. " + fix);
        return Scalar.UNKNOWN;
    }
}
