package dev.schematic.processor.read.java.code;

import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.CodeEnvironment;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.ObjectState;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The surroundings of a question about one class, which needs no application. */
public class ClassEnvironment implements CodeEnvironment {
    private final JavaClass subject;

    public ClassEnvironment(JavaClass subject) {
        this.subject = subject;
    }

    public Execution start() {
        return Interpreters.start(subject.classes(), this);
    }

    @Override
    public boolean reads(String className) {
        return isApplication(className) || !Interpreters.isFramework(className, subject.classes());
    }

    @Override
    public boolean isApplication(String className) {
        return className.startsWith(subject.internalName()) || Interpreters.isOwn(className, subject.classes());
    }

    /** Any arguments for a method, none of them null, with the receiver first. */
    public static List<ValueSet> anyArguments(Execution execution, MethodCode method) {
        List<ValueSet> arguments = new ArrayList<>();
        if (!method.isStatic()) {
            Instance self = execution.create(method.className());
            if (!method.name().equals("<init>")) {
                execution.heap().put(self, ObjectState.from(Provenance.UNKNOWN));
            }
            arguments.add(ValueSet.of(self));
        }
        JavaMember member = method.member();
        (member == null
                        ? method.parameterTypes()
                        : member.parameters().stream().map(JavaMember::type).toList())
                .forEach(type -> arguments.add(execution.unknowns().of(type, ARGUMENT)));
        return arguments;
    }

    /** Where those arguments come from. */
    public static final Provenance ARGUMENT = new Provenance(Provenance.UNKNOWN_KIND, "an argument", null);

    /** The same for a method that may have no code. */
    public static void forEachCall(JavaMember method, Consumer<Invocation> visitor) {
        MethodCode code = Program.of(method.owner().classes()).codeOf(method);
        if (code != null) {
            forEachCall(code, method.owner().classes(), visitor);
        }
    }

    /** Shows each call that a method itself may make, whatever it is given. What it calls is not followed. */
    public static void forEachCall(MethodCode method, JavaClasses classes, Consumer<Invocation> visitor) {
        Execution execution = Interpreters.start(classes, new CodeEnvironment() {
            @Override
            public boolean reads(String className) {
                return false;
            }

            @Override
            public boolean isApplication(String className) {
                return true;
            }

            @Override
            public @Nullable Object intercept(Invocation call) {
                visitor.accept(call);
                return null;
            }
        });
        execution.call(method, anyArguments(execution, method));
    }
}
