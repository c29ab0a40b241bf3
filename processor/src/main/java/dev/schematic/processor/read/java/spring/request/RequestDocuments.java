package dev.schematic.processor.read.java.spring.request;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Parameter.Place;
import dev.schematic.processor.model.Parameter.Style;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.JsonBodies;
import dev.schematic.processor.read.java.spring.handler.MediaTypes;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.handler.Wrappers;

/** The inputs that a message converter reads: a request's body, and the parts of a multipart request. */
record RequestDocuments(JsonBodies bodies, Handler handler, Route route, Validations validations) {
    private static final String MULTI_VALUE_MAP = "org.springframework.util.MultiValueMap";

    Parameter body(BindingTarget input) {
        JavaType type = Wrappers.open(input.valueType());
        JavaType content = type.isSubtypeOf(MULTI_VALUE_MAP)
                ? requireNonNull(type.as(MULTI_VALUE_MAP)).arguments().get(1)
                : Wrappers.itemOf(type);
        MediaTypes consumes = route.consumes();
        // Jackson cannot make the interface, so only a form can fill it.
        boolean form = consumes.names(MediaTypes.FORM)
                || (type.name().equals(MULTI_VALUE_MAP) && consumes.allows(MediaTypes.FORM));
        if (content != null && Wrappers.isFile(content)) {
            return Parameter.of("body", Place.FORM, Style.REPEATED_ENTRIES, Payload.BINARY)
                    .withDoc(input.doc());
        } else if (form && type.isSubtypeOf(MULTI_VALUE_MAP)) {
            return Parameter.of("body", Place.FORM, Style.REPEATED_ENTRIES, Payload.TEXT)
                    .withDoc(input.doc());
        }
        return document("body", Place.BODY, input);
    }

    Parameter part(String name, BindingTarget input) {
        JavaType type = Wrappers.open(input.valueType());
        JavaType item = Wrappers.itemOf(type) != null ? Wrappers.itemOf(type) : Wrappers.elementOf(type);
        return item != null && Wrappers.isFile(item)
                ? Parameter.of(name, Place.FORM, Style.REPEATED, Payload.BINARY).withDoc(input.doc())
                : document(name, Place.FORM, input);
    }

    private Parameter document(String name, Place place, BindingTarget input) {
        JavaType type = Wrappers.open(input.valueType());
        JavaType item = Wrappers.itemOf(type);
        JavaType single = item != null ? item : type;
        Parameter parameter;
        boolean quoted = place == Place.BODY
                && item == null
                && bodies.isQuotedText(single)
                && route.consumes().json() != null
                && !route.consumes().allows("text/plain");
        if ((Wrappers.isText(single) && !quoted) || single.isSubtypeOf("java.io.Reader")) {
            parameter = Parameter.of(name, place, Style.TEXT, Payload.TEXT);
        } else if (Wrappers.isBinary(single) || Wrappers.isFile(single)) {
            parameter = Parameter.of(name, place, Style.VALUE, Payload.BINARY);
        } else {
            Type json = bodies.read(single, handler.site());
            Payload payload = new Payload(
                    item != null ? new Type.ArrayOf(json) : json,
                    bodies.viewIn(input.annotations()),
                    validations.ofDocument(input, handler, route, bodies));
            parameter = Parameter.of(name, place, Style.JSON, payload);
        }
        return parameter.withDoc(input.doc());
    }
}
