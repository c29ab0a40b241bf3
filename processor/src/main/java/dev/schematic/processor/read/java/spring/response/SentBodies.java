package dev.schematic.processor.read.java.spring.response;

import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.Reply;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.spring.handler.Bodies;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.MediaTypes;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import dev.schematic.processor.read.java.spring.response.BodyAdvices.Treatment;
import java.util.List;

/** What goes out for a handler's outcomes, once the advices have had their say. */
record SentBodies(WebApplication application, Bodies bodies, BodyAdvices advices) {
    /**
     * One type for all of them.
     *
     * @param declared what the handler's signature promises
     * @param path empty for an exception handler, which serves many
     */
    Answer of(Handler handler, String path, Answer declared, List<Outcome> outcomes) {
        JavaType body = declared.written();
        boolean nothing = has(outcomes, Outcome.Content.NOTHING);
        boolean isNull = has(outcomes, Outcome.Content.NULL);
        if (nothing
                && !isNull
                && !has(outcomes, Outcome.Content.VALUE)
                && declared.reply().kind() == Reply.Kind.JSON) {
            return declared.withType(Scalar.NULL);
        } else if (body == null || advices.areAbsent() || !(isNull || has(outcomes, Outcome.Content.VALUE))) {
            return nothing || isNull ? declared.orEmpty() : declared;
        }
        boolean isVoid = Wrappers.isNothing(body);
        isNull |= bodies.isNullable(body) && !body.name().startsWith("java.util.Optional");
        if (!advices.hasEnvelope()) {
            JavaType shown = advices.shownReplacementOf(handler, path, isVoid ? null : body, isVoid || isNull);
            Answer answer = shown == null
                    ? declared
                    : Wrappers.isObject(shown) ? unknown(declared) : json(handler, declared, shown);
            return nothing || (shown == null && isNull && !isVoid) ? answer.orEmpty() : answer;
        }
        Treatment ofValue = advices.treatmentOf(handler, path, body, isVoid);
        Treatment ofNull = isNull && !isVoid ? advices.treatmentOf(handler, path, body, true) : Treatment.KEPT;
        boolean mixed = ofValue == Treatment.KEPT && ofNull == Treatment.WRAPPED;
        if (ofValue == Treatment.REPLACED
                || ofNull == Treatment.REPLACED
                || (mixed && declared.reply().kind() != Reply.Kind.JSON)) {
            return unknown(declared);
        }
        Answer sent = declared;
        if (mixed) {
            sent = declared.withType(TypeUnions.of(List.of(
                    declared.type().nonNull(),
                    wrapped(handler, declared, Wrappers.voidType(application.classes()))
                            .type())));
        } else if (ofValue == Treatment.WRAPPED) {
            sent = wrapped(
                    handler,
                    declared,
                    isVoid
                            ? Wrappers.voidType(application.classes())
                            : ofNull == Treatment.WRAPPED ? body.withNullness(Nullness.NULLABLE) : body);
        }
        return nothing || (isNull && !isVoid && ofNull == Treatment.KEPT) ? sent.orEmpty() : sent;
    }

    private Answer wrapped(Handler handler, Answer declared, JavaType content) {
        return json(handler, declared, advices.wrap(content).withNullness(Nullness.NON_NULL));
    }

    private static Answer unknown(Answer declared) {
        return new Answer(new Reply(Reply.Kind.ANY, Payload.of(Scalar.UNKNOWN)), declared.accept(), null);
    }

    private Answer json(Handler handler, Answer declared, JavaType whole) {
        Payload payload =
                new Payload(bodies.writtenByClass(whole, handler.site()), bodies.viewIn(handler.annotations()));
        return new Answer(
                new Reply(Reply.Kind.JSON, payload),
                declared.accept().isEmpty() ? MediaTypes.JSON : declared.accept(),
                whole);
    }

    private static boolean has(List<Outcome> outcomes, Outcome.Content content) {
        return outcomes.stream().anyMatch(outcome -> outcome.content() == content);
    }
}
