package dev.schematic.processor.read.java.spring.response;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.code.library.HeaderModels;
import dev.schematic.processor.read.java.code.library.HttpModels;
import dev.schematic.processor.read.java.code.library.HttpStatuses;
import dev.schematic.processor.read.java.code.program.CodePosition;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.TypeTests;
import dev.schematic.processor.read.java.code.run.UnknownValues;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.Snapshot;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.HandlerRun;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import dev.schematic.processor.read.java.spring.response.HandlerExit.Content;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The statuses and the bodies that a handler's annotations and code show. */
final class HandlerExits {
    private static final String RESPONSE_ENTITY = "org.springframework.http.ResponseEntity";

    private final Handler handler;
    private final Execution execution;
    private final HandlerRun run;
    private final Predicate<NullValue> arises;
    private final JavaType held;
    private final boolean entity;
    private final @Nullable SpringAnnotation stated;
    private final List<HandlerExit> all;
    private final Set<HandlerExit> exits = new LinkedHashSet<>();
    private final Map<Integer, Set<String>> headers = new HashMap<>();

    HandlerExits(Handler handler, HandlerRun run, Execution execution, Predicate<NullValue> arises) {
        this.handler = handler;
        this.run = run;
        this.execution = execution;
        this.arises = arises;
        held = handler.bodyType();
        entity = Wrappers.wraps(handler.returnType(), RESPONSE_ENTITY);
        stated = handler.responseStatus();
        all = read();
        Instance response = run.response();
        if (response != null && !run.alwaysThrows()) {
            noteHeaders(response, all.stream().map(HandlerExit::status).toList());
        }
    }

    /** At least one. */
    List<HandlerExit> all() {
        return all;
    }

    /** The names of those that the code sets, by status. */
    Map<Integer, Set<String>> headers() {
        return headers;
    }

    private void noteHeaders(Instance holder, List<Integer> statuses) {
        for (Object name : HeaderModels.namesIn(execution, ValueSet.of(holder)).alternatives()) {
            for (int status : statuses) {
                headers.computeIfAbsent(status, absent -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER))
                        .add((String) name);
            }
        }
    }

    private List<HandlerExit> read() {
        execution.resume(run.heap().copy());
        ValueSet result = run.result();
        if (result == null) {
            result = unknown(
                    handler.returnType(), handler.declaration().describe() + ", which has no code to read", null);
        }
        if (!handler.returnType().isVoid()) {
            open(result, handler.returnType(), usualStatuses(false), false);
        }
        boolean inResult = entity || Wrappers.isAny(DeclaredBodyReader.PROBLEMS, held);
        return exits.isEmpty() ? Lists.map(usualStatuses(inResult), this::unknownBody) : List.copyOf(exits);
    }

    private ValueSet unknown(JavaType type, String maker, @Nullable CodePosition position) {
        return execution.unknowns().orNull(type, new Provenance(Provenance.UNKNOWN_KIND, maker, position));
    }

    /** Takes off the entities, futures and {@code Mono}s. */
    private void open(ValueSet value, JavaType declared, List<Integer> statuses, boolean inEntity) {
        JavaType content = Wrappers.contentOf(declared);
        for (Object one : execution.current(value).alternatives()) {
            JavaType type = TypeTests.typeOf(one, execution.program());
            if (one instanceof NullValue absent) {
                // Code that gives an entity or a future has no use for null.
                if (arises.test(absent) && (absent.isShown() || content == null)) {
                    addNull(statuses, inEntity, absent);
                }
            } else if (type != null && one instanceof Instance wrapper && Wrappers.contentOf(type) != null) {
                List<Integer> own = type.isSubtypeOf(RESPONSE_ENTITY) ? statusesOf(one) : statuses;
                boolean inner = inEntity || type.isSubtypeOf(Wrappers.HTTP_ENTITY);
                openWrapper(wrapper, content != null ? content : declared, own, inner);
            } else if (content != null) {
                open(execution.unknowns().of(declared, Provenance.UNKNOWN), declared, statuses, inEntity);
            } else {
                JavaType shown = type != null && held.isObject() ? type : held;
                boolean problem = !inEntity && Wrappers.isAny(DeclaredBodyReader.PROBLEMS, shown);
                Snapshot body = new Snapshot(List.of(ValueSet.of(one)), execution.heap());
                HandlerExit exit = new HandlerExit(handler, 0, Content.VALUE, body, null);
                for (int status : problem ? statusesOf(one) : statuses) {
                    exits.add(Wrappers.isNothing(held) ? unknownBody(status) : exit.withStatus(status));
                }
            }
        }
    }

    private void openWrapper(Instance wrapper, JavaType content, List<Integer> statuses, boolean inEntity) {
        if (wrapper.isOf(RESPONSE_ENTITY)) {
            noteHeaders(wrapper, statuses);
        }
        ValueSet called = wrapper.isOf("java.util.concurrent.Callable")
                ? execution.callBack(ValueSet.of(wrapper), "call", List.of())
                : null;
        List<Item> items = called != null ? List.of(Item.once(called)) : execution.itemsOf(ValueSet.of(wrapper));
        String maker = execution.heap().stateOf(wrapper).maker();
        String name = wrapper.type().simpleName();
        boolean mayBeEmpty = UnknownValues.itemTypeOf(wrapper.type()) != null;
        if (!mayBeEmpty && items.isEmpty()) {
            // Other code completes it.
            items = List.of(Item.once(unknown(content, "a " + name, wrapper.position())));
        } else if (mayBeEmpty && items.stream().noneMatch(Item::isCertain)) {
            String cause = "the " + name + (maker.isEmpty() ? "" : " from " + maker) + " may be empty";
            addNull(statuses, inEntity, NullValue.shown(wrapper.position(), cause));
        }
        items.forEach(item -> open(item.value(), content, statuses, inEntity));
    }

    private void addNull(List<Integer> statuses, boolean inEntity, NullValue absent) {
        Content content = inEntity || !(entity || stated != null) ? Content.NULL : Content.NOTHING;
        if (mayBeNull() || (entity && absent.isShown()) || Wrappers.isNothing(held)) {
            statuses.forEach(
                    status -> exits.add(new HandlerExit(handler, 0, content, null, absent).withStatus(status)));
        }
    }

    /** An annotation outweighs the code. In a stream or an {@code Optional}, what looks like null is their being empty. */
    private boolean mayBeNull() {
        return (held.nullness() == Nullness.UNSPECIFIED || held.nullness() == Nullness.NULLABLE)
                && Wrappers.itemOf(held) == null
                && !held.name().equals("java.util.Optional");
    }

    private HandlerExit unknownBody(int status) {
        if (DeclaredBodyReader.writesItself(handler) || !Wrappers.isNothing(held)) {
            return HandlerExit.of(handler, status, Content.VALUE);
        }
        boolean handled = stated != null && handler.returnType().isVoid();
        return HandlerExit.of(handler, status, handled ? Content.NOTHING : Content.NULL);
    }

    /** That of the annotation, or else the one that the code sets on the response. */
    private List<Integer> usualStatuses(boolean inResult) {
        int standard = inResult ? HttpStatuses.UNKNOWN : stated == null ? 200 : HttpStatuses.of(stated.text("code"));
        Instance response = run.response();
        if (response == null || run.alwaysThrows()) {
            return List.of(standard);
        }
        // Spring applies the annotation after the handler, unless the response is committed by then.
        List<Integer> set = stated != null && !inResult
                ? List.of(standard)
                : numbersIn(execution.access().read(response, HttpModels.STATUS), List.of(standard));
        return numbersIn(execution.access().read(response, HttpModels.ERROR_STATUS), set);
    }

    private List<Integer> statusesOf(Object holder) {
        return numbersIn(HttpModels.statusOf(execution, ValueSet.of(holder)), List.of());
    }

    private static List<Integer> numbersIn(ValueSet status, List<Integer> whereUnset) {
        Set<Integer> numbers = new LinkedHashSet<>();
        for (Object one : status.alternatives()) {
            int shown = one instanceof Integer number && number >= 200 && number < 600 ? number : HttpStatuses.UNKNOWN;
            numbers.addAll(one instanceof NullValue ? whereUnset : List.of(shown));
        }
        return List.copyOf(numbers);
    }
}
