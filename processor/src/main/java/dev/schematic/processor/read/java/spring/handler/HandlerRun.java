package dev.schematic.processor.read.java.spring.handler;

import dev.schematic.processor.read.java.code.library.HttpModels;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.value.Heap;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.flow.ApplicationRun;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a handler ends, whatever the request.
 *
 * @param result no value where it never returns; null where there is no code to follow
 * @param response the servlet's response, if it takes that
 */
public record HandlerRun(
        @Nullable ValueSet result, Heap heap, @Nullable Instance response) {
    static HandlerRun of(Handler handler, ApplicationRun code) {
        Execution execution = code.execution();
        JavaMember method = handler.implementation();
        List<Instance> responses = new ArrayList<>();
        ValueSet result = method == null
                ? null
                : code.call(
                        handler.controller(),
                        method,
                        () -> handler.inputs().stream()
                                .map(input -> {
                                    ValueSet value = input.isResponse()
                                            ? ValueSet.of(execution.unknowns().object(input.type(), Provenance.UNKNOWN))
                                            : execution.unknowns().of(input.type(), Provenance.UNKNOWN);
                                    if (input.isResponse()) {
                                        responses.addAll(value.instances());
                                        execution.store(
                                                value, HttpModels.STATUS, ValueSet.of(NullValue.shown(null, "")));
                                        execution.store(
                                                value, HttpModels.ERROR_STATUS, ValueSet.of(NullValue.shown(null, "")));
                                    }
                                    return input.isResponse()
                                                    || input.type().kind().isPrimitive()
                                            ? value
                                            : value.or(NullValue.notRuledOut(null, () -> ""));
                                })
                                .toList());
        return new HandlerRun(result, execution.heap(), responses.isEmpty() ? null : responses.get(0));
    }
}
