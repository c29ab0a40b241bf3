package dev.schematic.processor.read.java.spring.code;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.MethodBody;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.spring.handler.Handler;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * A method of the application's that Spring calls.
 *
 * @param self the class of the object
 * @param owner the class that has the code
 * @param body null where it is not in sight
 * @param site where a message about it goes
 */
public record Callback(
        JavaClass self, JavaClass owner, @Nullable MethodBody body, Site site) {
    /** The method that the class declares or inherits. */
    public static Callback of(JavaClass type, String name, int parameterCount) {
        JavaMember method = Handler.methodsOf(type).stream()
                .filter(one ->
                        one.name().equals(name) && one.parameterCount() == parameterCount && !one.is(Modifier.ABSTRACT))
                .findFirst()
                .orElse(null);
        return method == null || !method.owner().isOwn()
                ? new Callback(type, type, null, Site.of(type))
                : new Callback(type, method.owner(), method.body(), Site.of(type));
    }
}
