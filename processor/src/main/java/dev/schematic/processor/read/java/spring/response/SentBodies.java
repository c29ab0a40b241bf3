package dev.schematic.processor.read.java.spring.response;

import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.ResponseBody;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.JsonBodies;
import dev.schematic.processor.read.java.spring.handler.MediaTypes;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import dev.schematic.processor.read.java.spring.response.BodyAdvices.Treatment;
import java.util.List;

/** What goes out for a handler's outcomes, once the advices have had their say. */
record SentBodies(WebApplication application, JsonBodies bodies, BodyAdvices advices) {
    /**
     * One type for all of them.
     *
     * @param declared what the handler's signature promises
     * @param path empty for an exception handler, which serves many
     */
    NegotiatedBody of(Handler handler, String path, NegotiatedBody declared, List<HandlerExit> exits) {
        JavaType body = declared.written();
        boolean nothing = has(exits, HandlerExit.Content.NOTHING);
        boolean isNull = has(exits, HandlerExit.Content.NULL);
        if (nothing
                && !isNull
                && !has(exits, HandlerExit.Content.VALUE)
                && declared.responseBody().kind() == ResponseBody.Kind.JSON) {
            return declared.withType(Scalar.NULL);
        } else if (body == null || advices.areAbsent() || !(isNull || has(exits, HandlerExit.Content.VALUE))) {
            return nothing || isNull ? declared.orEmpty() : declared;
        }
        boolean isVoid = Wrappers.isNothing(body);
        isNull |= bodies.isNullable(body) && !body.name().startsWith("java.util.Optional");
        if (!advices.hasEnvelope()) {
            JavaType shown = advices.shownReplacementOf(handler, path, isVoid ? null : body, isVoid || isNull);
            NegotiatedBody negotiated = shown == null
                    ? declared
                    : Wrappers.isObject(shown) ? unknown(declared) : json(handler, declared, shown);
            return nothing || (shown == null && isNull && !isVoid) ? negotiated.orEmpty() : negotiated;
        }
        Treatment ofValue = advices.treatmentOf(handler, path, body, isVoid);
        Treatment ofNull = isNull && !isVoid ? advices.treatmentOf(handler, path, body, true) : Treatment.KEPT;
        boolean mixed = ofValue == Treatment.KEPT && ofNull == Treatment.WRAPPED;
        if (ofValue == Treatment.REPLACED
                || ofNull == Treatment.REPLACED
                || (mixed && declared.responseBody().kind() != ResponseBody.Kind.JSON)) {
            return unknown(declared);
        }
        NegotiatedBody sent = declared;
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

    private NegotiatedBody wrapped(Handler handler, NegotiatedBody declared, JavaType content) {
        return json(handler, declared, advices.wrap(content).withNullness(Nullness.NON_NULL));
    }

    private static NegotiatedBody unknown(NegotiatedBody declared) {
        return new NegotiatedBody(
                new ResponseBody(ResponseBody.Kind.ANY, Payload.of(Scalar.UNKNOWN)), declared.accept(), null);
    }

    private NegotiatedBody json(Handler handler, NegotiatedBody declared, JavaType whole) {
        Payload payload =
                new Payload(bodies.writtenByClass(whole, handler.site()), bodies.viewIn(handler.annotations()));
        return new NegotiatedBody(
                new ResponseBody(ResponseBody.Kind.JSON, payload),
                declared.accept().isEmpty() ? MediaTypes.JSON : declared.accept(),
                whole);
    }

    private static boolean has(List<HandlerExit> exits, HandlerExit.Content content) {
        return exits.stream().anyMatch(exit -> exit.content() == content);
    }
}
