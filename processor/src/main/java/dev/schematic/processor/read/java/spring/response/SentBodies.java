package dev.schematic.processor.read.java.spring.response;

import dev.schematic.processor.model.ResponseBody.Kind;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.MediaTypes;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import dev.schematic.processor.read.java.spring.response.BodyAdvices.Treatment;
import java.util.List;

/** What goes out for a handler's outcomes, once the advices have had their say. */
record SentBodies(WebApplication application, BodyAdvices advices) {
    /**
     * One type for all of them.
     *
     * @param declared what the handler's signature promises
     * @param path empty for an exception handler, which serves many
     */
    NegotiatedBody of(Handler handler, String path, NegotiatedBody declared, List<HandlerExit> exits) {
        JavaType body = declared.written();
        boolean nothing = HandlerExit.anyHas(exits, HandlerExit.Content.NOTHING);
        boolean isNull = HandlerExit.anyHas(exits, HandlerExit.Content.NULL);
        boolean advised = isNull || HandlerExit.anyHas(exits, HandlerExit.Content.VALUE);
        if (nothing && !advised && declared.kind() == Kind.JSON) {
            return declared.withType(Scalar.NULL);
        } else if (body == null || advices.areAbsent() || !advised) {
            return nothing || isNull ? declared.orEmpty() : declared;
        }
        boolean isVoid = Wrappers.isNothing(body);
        isNull |= application.settings().isNullable(body) && !body.name().startsWith("java.util.Optional");
        if (!advices.hasEnvelope()) {
            JavaType shown = advices.shownReplacementOf(handler, path, isVoid ? null : body, isVoid || isNull);
            if (shown != null && shown.isObject()) {
                return declared.asUnknown();
            }
            NegotiatedBody sent = shown == null ? declared : json(handler, declared, shown);
            return nothing || (shown == null && isNull && !isVoid) ? sent.orEmpty() : sent;
        }
        Treatment ofValue = advices.treatmentOf(handler, path, body, isVoid);
        Treatment ofNull = isNull && !isVoid ? advices.treatmentOf(handler, path, body, true) : Treatment.KEPT;
        boolean mixed = ofValue == Treatment.KEPT && ofNull == Treatment.WRAPPED;
        NegotiatedBody sent = declared;
        if (ofValue == Treatment.REPLACED || ofNull == Treatment.REPLACED || (mixed && sent.kind() != Kind.JSON)) {
            return declared.asUnknown();
        } else if (mixed) {
            NegotiatedBody empty = json(handler, declared, advices.wrap(application.voidType()));
            sent = declared.withType(TypeUnions.of(List.of(declared.type().nonNull(), empty.type())));
        } else if (ofValue == Treatment.WRAPPED) {
            JavaType content = ofNull == Treatment.WRAPPED ? body.withNullness(Nullness.NULLABLE) : body;
            sent = json(handler, declared, advices.wrap(isVoid ? application.voidType() : content));
        }
        return nothing || (isNull && !isVoid && ofNull == Treatment.KEPT) ? sent.orEmpty() : sent;
    }

    private NegotiatedBody json(Handler handler, NegotiatedBody declared, JavaType whole) {
        Type type = application.bodies().writtenByClass(whole, handler.site());
        String accept = declared.accept().isEmpty() ? MediaTypes.JSON : declared.accept();
        return NegotiatedBody.json(handler, Kind.JSON, type, accept, whole);
    }
}
