package dev.schematic.processor.read.java.code;

import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.element.JavaClass;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;

/** The bodies of an enum's constants, which no compiler shows as elements. */
public final class ConstantBodies {
    private ConstantBodies() {}

    /** The instance methods that the bodies declare, in order. */
    public static List<MethodCode> methodsIn(JavaClass enumClass) {
        if (enumClass.is(Modifier.FINAL)) {
            return List.of();
        }
        Execution execution = new ClassEnvironment(enumClass).start();
        Program program = execution.program();
        return enumClass.members(ElementKind.ENUM_CONSTANT).stream()
                .flatMap(constant -> execution.initialValueOf(program.field(constant)).instances().stream())
                .map(Instance::className)
                .filter(Program::isLocal)
                .flatMap(body -> program.methodsOf(body).stream())
                .filter(method -> !method.isStatic()
                        && !method.isSynthetic()
                        && !method.name().startsWith("<"))
                .toList();
    }
}
