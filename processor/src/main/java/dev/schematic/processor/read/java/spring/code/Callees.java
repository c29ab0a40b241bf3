package dev.schematic.processor.read.java.spring.code;

import dev.schematic.processor.read.java.element.Expr;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Finds the project's own code that a call runs. */
final class Callees {
    private Callees() {}

    /** The code of the method that a class declares or inherits under this name; null where none is in sight. */
    static @Nullable JavaMember in(JavaClass type, JavaMember declared) {
        JavaType self = type.asRawType();
        String signature = Handler.signatureOf(declared, self);
        return Handler.methodsOf(type).stream()
                .filter(method -> method.name().equals(declared.name())
                        && !method.is(Modifier.ABSTRACT)
                        && Handler.signatureOf(method, self).equals(signature))
                .min(Comparator.comparing(method -> method.owner().isInterface()))
                .orElse(null);
    }

    /**
     * The methods that may run; empty where one of them is not in sight.
     *
     * @param self the class of {@code this} at run time
     * @param writtenIn the class whose source has the call
     */
    static List<JavaMember> of(Expr.Call call, JavaClass self, JavaClass writtenIn, WebApplication application) {
        JavaMember target = call.target();
        if (target == null || !target.owner().isOwn()) {
            return List.of();
        }
        List<JavaClass> receivers;
        if (target.is(Modifier.STATIC) || target.is(Modifier.PRIVATE)) {
            receivers = List.of();
        } else if (call.receiver() instanceof Expr.This receiver) {
            boolean virtual = receiver.owner().equals(writtenIn) && self.isSubtypeOf(writtenIn.name());
            receivers = virtual ? List.of(self) : List.of();
        } else {
            JavaType receiver = call.receiver().type();
            receivers = receiver == null ? List.of() : application.implementationsOf(receiver.name());
        }
        List<JavaMember> found = new ArrayList<>(receivers.isEmpty() ? List.of(target) : List.of());
        for (JavaClass receiver : receivers) {
            found.add(Objects.requireNonNullElse(in(receiver, target), target));
        }
        return found.stream().allMatch(method -> method.body() != null)
                ? found.stream().distinct().toList()
                : List.of();
    }
}
