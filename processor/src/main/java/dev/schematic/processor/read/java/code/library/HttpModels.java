package dev.schematic.processor.read.java.code.library;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spring's {@code ResponseEntity}, which holds its body as an item, and the objects that have a status. */
public final class HttpModels {
    /** The number, in an entity, its builder, a {@code ProblemDetail} or the servlet's response. */
    public static final FieldRef STATUS = FieldRef.ofModel("status");

    /** The number with which the servlet's response is committed as an error. */
    public static final FieldRef ERROR_STATUS = FieldRef.ofModel("errorStatus");

    private static final String HTTP = "org.springframework.http.";
    private static final String ENTITY = "org/springframework/http/ResponseEntity";

    private HttpModels() {}

    static void addTo(ModelTable table) {
        table.of(HTTP + "HttpStatusCode", HTTP + "HttpStatus")
                .add("valueOf", call -> call.takesInt() ? withStatus(call, List.of(), call.value(0)) : null)
                .add("value", call -> statusOf(call, call.self()));
        table.of(HTTP + "ResponseEntity")
                .add("<init>", HttpModels::construct)
                .add("status", call -> withStatus(call, List.of(), statusOf(call, call.value(0))))
                .add("ok", call -> ofFactory(call, call.count() == 1 ? body(call) : List.of()))
                .add("created accepted noContent badRequest notFound", call -> ofFactory(call, List.of()))
                .add("unprocessableEntity unprocessableContent internalServerError", call -> ofFactory(call, List.of()))
                .add("of ofNullable", HttpModels::of);
        table.of(HTTP + "HttpEntity")
                .add("<init>", call -> call.append(call.self(), takesBody(call, 0) ? body(call) : List.of()))
                .add("getBody", call -> call.orElse(call.items(), () -> call.absent("where there is no body")));
        table.of(HTTP + "ResponseEntity.HeadersBuilder")
                .add("body", call -> withStatus(call, body(call), statusOf(call, call.self())))
                .add("build", call -> withStatus(call, call.items(), statusOf(call, call.self())))
                .add("header headers allow eTag lastModified location cacheControl varyBy", ModelCall::self)
                .add("contentLength contentType", ModelCall::self);
        table.of(HTTP + "codec.ServerSentEvent", HTTP + "codec.ServerSentEvent.Builder")
                .make(
                        "builder data",
                        call -> call.count() == 0
                                ? List.of()
                                : Items.just(call.value(0).withoutNull()))
                .make("id event retry comment", call -> call.count() == 0 ? null : call.items())
                .make("build", ModelCall::items);
        table.of(HTTP + "ProblemDetail").add("forStatus forStatusAndDetail", call -> ofLibrary(call, call.value(0)));
        table.of("org.springframework.web.ErrorResponse").add("create builder", call -> ofLibrary(call, call.value(1)));
        table.of("org.springframework.web.ErrorResponse.Builder")
                .add("build", call -> ofLibrary(call, call.self()))
                .add("header headers type title instance detail property", ModelCall::self)
                .add("typeMessageCode titleMessageCode detailMessageCode detailMessageArguments", ModelCall::self);
        table.of(
                        HTTP + "ProblemDetail",
                        HTTP + "server.reactive.ServerHttpResponse",
                        "jakarta.servlet.http.HttpServletResponse",
                        "javax.servlet.http.HttpServletResponse")
                .add("setStatus setStatusCode setRawStatusCode sendError", call -> {
                    call.set(call.method().equals("sendError") ? ERROR_STATUS : STATUS, statusOf(call, call.value(0)));
                    return ValueSet.UNKNOWN;
                });
    }

    /** The numbers that a status, or an object which has one, may come to. */
    public static ValueSet statusOf(Execution execution, ValueSet value) {
        List<ValueSet> numbers = new ArrayList<>();
        for (Object one : value.withoutNull().alternatives()) {
            Object status = one instanceof JavaMember constant ? HttpStatuses.of(constant.name()) : one;
            numbers.add(one instanceof Instance holder ? execution.access().read(holder, STATUS) : ValueSet.of(status));
        }
        return ValueSet.anyOf(numbers)
                .map(one -> one instanceof Integer number && number != HttpStatuses.UNKNOWN ? one : UnknownValue.ANY);
    }

    private static ValueSet statusOf(ModelCall call, ValueSet value) {
        return statusOf(call.execution(), value);
    }

    /** The first argument. It keeps a null as it is, with the path by which that came. */
    private static List<Item> body(ModelCall call) {
        return Items.just(call.value(0));
    }

    private static ValueSet ofFactory(ModelCall call, List<Item> items) {
        return withStatus(call, items, ValueSet.of(HttpStatuses.ofFactory(call.method())));
    }

    private static ValueSet withStatus(ModelCall call, List<Item> items, ValueSet status) {
        ValueSet made = call.make(items);
        boolean created = call.method().equals("created");
        ValueSet headers = created ? ValueSet.of("Location") : HeaderModels.namesIn(call.execution(), call.self());
        HeaderModels.add(call, made, headers);
        call.execution().store(made, STATUS, status);
        return made;
    }

    /** An object with the status that a value has, whose other fields are as its class declares them. */
    private static ValueSet ofLibrary(ModelCall call, ValueSet value) {
        ValueSet status = statusOf(call, value);
        ValueSet made = ValueSet.of(call.execution().unknowns().object(call.erasedResultType(), call.provenance()));
        call.execution().store(made, STATUS, status);
        return made;
    }

    private static boolean takesBody(ModelCall call, int others) {
        return call.count() > others && call.parameterType(0).name().equals("java.lang.Object");
    }

    private static @Nullable ValueSet construct(ModelCall call) {
        if (!call.className().equals(ENTITY)) {
            return null;
        }
        call.set(STATUS, statusOf(call, call.lastValue()));
        if (call.count() > (takesBody(call, 1) ? 2 : 1)) {
            HeaderModels.add(call, call.self(), HeaderModels.namesIn(call.execution(), call.value(call.count() - 2)));
        }
        return call.append(call.self(), takesBody(call, 1) ? body(call) : List.of());
    }

    private static ValueSet of(ModelCall call) {
        if (call.takes(HTTP + "ProblemDetail")) {
            return withStatus(call, body(call), statusOf(call, call.value(0)));
        }
        List<Item> items = call.method().equals("of") ? call.itemsOf(0) : call.optionalArgument();
        ValueSet found =
                items.isEmpty() ? ValueSet.NONE : withStatus(call, Items.just(Items.anyValue(items)), ValueSet.of(200));
        return found.or(Items.mayBeEmpty(items) ? withStatus(call, List.of(), ValueSet.of(404)) : ValueSet.NONE);
    }
}
