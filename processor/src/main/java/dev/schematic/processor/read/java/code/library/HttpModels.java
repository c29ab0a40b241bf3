package dev.schematic.processor.read.java.code.library;

import static dev.schematic.processor.read.java.code.library.Containers.absent;
import static dev.schematic.processor.read.java.code.library.Containers.append;
import static dev.schematic.processor.read.java.code.library.Containers.ifPresent;
import static dev.schematic.processor.read.java.code.library.Containers.isEmpty;
import static dev.schematic.processor.read.java.code.library.Containers.items;
import static dev.schematic.processor.read.java.code.library.Containers.itemsOf;
import static dev.schematic.processor.read.java.code.library.Containers.make;
import static dev.schematic.processor.read.java.code.library.Containers.orElse;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeKind;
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
                .add(
                        "valueOf",
                        call -> call.parameterType(0).kind() == TypeKind.INT
                                ? withStatus(call, List.of(), call.value(0))
                                : null)
                .add("value", call -> statusOf(call, call.self()));
        table.of(HTTP + "ResponseEntity")
                .add("<init>", HttpModels::construct)
                .add("status", call -> withStatus(call, List.of(), statusOf(call, call.value(0))))
                .add(
                        "ok created accepted noContent badRequest notFound unprocessableEntity unprocessableContent internalServerError",
                        call -> withStatus(
                                call,
                                call.method().equals("ok") && call.count() == 1 ? body(call.value(0)) : List.of(),
                                ValueSet.of(HttpStatuses.ofFactory(call.method()))))
                .add("of ofNullable", HttpModels::of);
        table.of(HTTP + "HttpEntity")
                .add("<init>", call -> append(call, call.self(), takesBody(call, 0) ? body(call.value(0)) : List.of()))
                .add("getBody", call -> orElse(call, items(call), () -> absent(call, "where there is no body")));
        table.of(HTTP + "ResponseEntity.HeadersBuilder")
                .add("body", call -> withStatus(call, body(call.value(0)), statusOf(call, call.self())))
                .add("build", call -> withStatus(call, items(call), statusOf(call, call.self())))
                .add(
                        "header headers allow eTag lastModified location cacheControl varyBy contentLength contentType",
                        Invocation::self);
        table.of(HTTP + "codec.ServerSentEvent", HTTP + "codec.ServerSentEvent.Builder")
                .add(
                        "builder data",
                        call -> make(
                                call,
                                call.count() == 0
                                        ? List.of()
                                        : body(call.value(0).withoutNull())))
                .add(
                        "id event retry comment build",
                        call -> call.count() == 0 && !call.method().equals("build") ? null : make(call, items(call)));
        table.of(HTTP + "ProblemDetail")
                .add("forStatus forStatusAndDetail", call -> ofLibrary(call, statusOf(call, call.value(0))));
        table.of("org.springframework.web.ErrorResponse")
                .add("create builder", call -> ofLibrary(call, statusOf(call, call.value(1))));
        table.of("org.springframework.web.ErrorResponse.Builder")
                .add("build", call -> ofLibrary(call, statusOf(call, call.self())))
                .add(
                        "header headers type title instance detail property typeMessageCode titleMessageCode detailMessageCode detailMessageArguments",
                        Invocation::self);
        table.of(
                        HTTP + "ProblemDetail",
                        HTTP + "server.reactive.ServerHttpResponse",
                        "jakarta.servlet.http.HttpServletResponse",
                        "javax.servlet.http.HttpServletResponse")
                .add("setStatus setStatusCode setRawStatusCode sendError", call -> {
                    call.execution()
                            .store(
                                    call.self(),
                                    call.method().equals("sendError") ? ERROR_STATUS : STATUS,
                                    statusOf(call, call.value(0)));
                    return ValueSet.UNKNOWN;
                });
    }

    /** The numbers that a status, or an object which has one, may come to. */
    public static ValueSet statusOf(Execution execution, ValueSet value) {
        List<ValueSet> numbers = new ArrayList<>();
        for (Object one : value.withoutNull().alternatives()) {
            numbers.add(
                    one instanceof Instance holder
                            ? execution.access().read(holder, STATUS)
                            : ValueSet.of(one instanceof JavaMember constant ? HttpStatuses.of(constant.name()) : one));
        }
        return ValueSet.anyOf(numbers)
                .map(one -> one instanceof Integer number && number != HttpStatuses.UNKNOWN ? one : UnknownValue.ANY);
    }

    private static ValueSet statusOf(Invocation call, ValueSet value) {
        return statusOf(call.execution(), value);
    }

    /** It keeps a null as it is, with the path by which that came. */
    private static List<Item> body(ValueSet value) {
        return List.of(Item.once(value));
    }

    private static ValueSet withStatus(Invocation call, List<Item> items, ValueSet status) {
        ValueSet made = make(call, items);
        HeaderModels.add(
                call,
                made,
                call.method().equals("created")
                        ? ValueSet.of("Location")
                        : HeaderModels.namesIn(call.execution(), call.self()));
        call.execution().store(made, STATUS, status);
        return made;
    }

    /** An object whose other fields are as its class declares them. */
    private static ValueSet ofLibrary(Invocation call, ValueSet status) {
        ValueSet made = ValueSet.of(
                call.execution().unknowns().object(call.erasedResultType(), call.provenance(Provenance.UNKNOWN_KIND)));
        call.execution().store(made, STATUS, status);
        return made;
    }

    private static boolean takesBody(Invocation call, int others) {
        return call.count() > others && call.parameterType(0).name().equals("java.lang.Object");
    }

    private static @Nullable ValueSet construct(Invocation call) {
        if (!call.className().equals(ENTITY)) {
            return null;
        }
        call.execution().store(call.self(), STATUS, statusOf(call, call.lastValue()));
        if (call.count() > (takesBody(call, 1) ? 2 : 1)) {
            HeaderModels.add(call, call.self(), HeaderModels.namesIn(call.execution(), call.value(call.count() - 2)));
        }
        return append(call, call.self(), takesBody(call, 1) ? body(call.value(0)) : List.of());
    }

    private static ValueSet of(Invocation call) {
        if (call.parameterType(0).isSubtypeOf(HTTP + "ProblemDetail")) {
            return withStatus(call, body(call.value(0)), statusOf(call, call.value(0)));
        }
        List<Item> items = call.method().equals("of")
                ? itemsOf(call, 0)
                : ifPresent(call.execution().test(call.value(0)));
        List<ValueSet> entities = new ArrayList<>();
        if (!items.isEmpty()) {
            entities.add(withStatus(call, body(Items.anyValue(items)), ValueSet.of(200)));
        }
        if (!Boolean.FALSE.equals(isEmpty(items))) {
            entities.add(withStatus(call, List.of(), ValueSet.of(404)));
        }
        return ValueSet.anyOf(entities);
    }
}
