package dev.schematic.processor.read.java.spring.handler;

import dev.schematic.processor.read.java.code.value.Heap;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a handler ends, whatever the request.
 *
 * @param result no value where it never returns; null where there is no code to follow
 * @param response the servlet's response, if it takes that
 * @param demanded its parameters, and the fields of its body, without which it fails
 */
public record HandlerRun(
        @Nullable ValueSet result, Heap heap, @Nullable Instance response, Set<JavaMember> demanded) {
    public boolean alwaysThrows() {
        return result != null && result.isEmpty();
    }
}
