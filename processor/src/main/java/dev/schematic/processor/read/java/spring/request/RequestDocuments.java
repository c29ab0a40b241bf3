package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Parameter.Place;
import dev.schematic.processor.model.Parameter.Style;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import dev.schematic.processor.read.java.spring.handler.JsonBodies;
import dev.schematic.processor.read.java.spring.handler.MediaTypes;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.handler.Wrappers;

/** An input that a message converter reads: a request's body, or a part of a multipart request. */
record RequestDocuments(BindingTarget input, Route route) {
    static final String MULTI_VALUE_MAP = "org.springframework.util.MultiValueMap";

    Parameter body() {
        JavaType type = input.content();
        JavaType map = type.as(MULTI_VALUE_MAP);
        JavaType content = map != null ? map.argument(1) : Wrappers.itemOf(type);
        // Jackson cannot make the interface, so only a form can fill it.
        boolean form = route.consumes().names(MediaTypes.FORM)
                || (type.name().equals(MULTI_VALUE_MAP) && route.consumes().allows(MediaTypes.FORM));
        boolean files = content != null && Wrappers.isFile(content);
        return files || (form && map != null)
                ? input.asParameter("body", Place.FORM, Style.REPEATED_ENTRIES, files ? Payload.BINARY : Payload.TEXT)
                : document("body", Place.BODY);
    }

    Parameter part(String name) {
        JavaType type = input.content();
        JavaType item = Wrappers.itemOf(type) != null ? Wrappers.itemOf(type) : Wrappers.elementOf(type);
        boolean files = item != null && Wrappers.isFile(item);
        return files ? input.asParameter(name, Place.FORM, Style.REPEATED, Payload.BINARY) : document(name, Place.FORM);
    }

    private Parameter document(String name, Place place) {
        JsonBodies bodies = input.application().bodies();
        JavaType item = Wrappers.itemOf(input.content());
        JavaType single = item != null ? item : input.content();
        boolean onlyJson = route.consumes().json() != null && !route.consumes().allows("text/plain");
        boolean quoted = place == Place.BODY && item == null && bodies.isQuotedText(single) && onlyJson;
        if ((Wrappers.isText(single) && !quoted) || single.isSubtypeOf("java.io.Reader")) {
            return input.asParameter(name, place, Style.TEXT, Payload.TEXT);
        } else if (Wrappers.isBinary(single) || Wrappers.isFile(single)) {
            return input.asParameter(name, place, Style.VALUE, Payload.BINARY);
        }
        Type json = bodies.read(single, input.handler().site());
        Type whole = item != null ? new Type.ArrayOf(json) : json;
        Payload payload = new Payload(whole, bodies.viewIn(input.annotations()), Validations.ofDocument(input, route));
        return input.asParameter(name, place, Style.JSON, payload);
    }
}
