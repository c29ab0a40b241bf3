package dev.schematic.processor.read.java.code;

import dev.schematic.processor.read.java.code.library.ModelTable;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.CodeEnvironment;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import java.util.regex.Pattern;

/** Starts the interpreter, with the models of well-known libraries. */
public final class Interpreters {
    /** The functions of Jackson's module for Kotlin, such as {@code jsonMapper}, are plain code. */
    private static final Pattern FRAMEWORKS = Pattern.compile(
            "(org/springframework/(?!util/\\w+Utils)|(com/fasterxml|tools/jackson)/(?!.*/ExtensionsKt)|kotlinx?/coroutines/|org/hibernate/|com/baomidou/|org/jooq/|com/querydsl/|org/slf4j/|org/apache/(logging|commons/logging|ibatis)/|jakarta/|javax/|reactor/|io/swagger/).*");

    private Interpreters() {}

    public static Execution start(JavaClasses classes, CodeEnvironment environment) {
        return new Execution(Program.of(classes), environment, ModelTable.INSTANCE);
    }

    /** Whether the class is of a framework that works by reflection and configuration, so that its code would tell nothing. */
    public static boolean isFramework(String className, JavaClasses classes) {
        return FRAMEWORKS.matcher(className).matches() && !isOwn(className, classes);
    }

    /** Whether the class is of the module that is being compiled. */
    public static boolean isOwn(String className, JavaClasses classes) {
        JavaClass named = classes.findInternal(className.replaceFirst("(\\$[^/]*)?\\$\\d.*", ""));
        return named != null && named.isOwn();
    }
}
