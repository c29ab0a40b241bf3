package dev.schematic.processor.read.java.spring.request;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.code.library.HttpModels;
import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Sentinel;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.flow.ApplicationRun;
import dev.schematic.processor.read.java.flow.RequestValues;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.HandlerRun;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** The values that Spring hands to a handler, and what its code then demands of the body. */
public record HandlerArguments(ApplicationRun code) {
    private static final List<String> NAMED =
            List.of("PathVariable", "RequestParam", "RequestHeader", "CookieValue", "RequestPart", "RequestBody");

    /** The annotations that leave a parameter to Spring's own resolvers. */
    private static final String DESCRIPTIVE =
            "(jakarta|javax|io\\.swagger|org\\.(springdoc|jspecify|hibernate))\\..*|.*\\.(Validated|ModelAttribute|\\w+Default|\\w+Format|Nullable)";

    private static final int DEEPEST_MEMBER = 3;

    /** Follows the handler for any request that its types allow. */
    public HandlerRun run(Handler handler) {
        Execution execution = code.execution();
        JavaMember method = handler.implementation();
        List<Instance> responses = new ArrayList<>();
        Map<JavaMember, ValueSet> members = new LinkedHashMap<>();
        Function<BindingTarget, ValueSet> bind = input -> {
            if (input.isResponse()) {
                responses.add(responseOf(input, execution));
                return ValueSet.of(responses.get(responses.size() - 1));
            }
            ValueSet value = valueOf(input, execution);
            if (input.binding("RequestBody") != null) {
                members.putAll(nullableMembersOf(value, execution, DEEPEST_MEMBER));
            } else if (value.mayBeNull() && input.type().nullness() != Nullness.NULLABLE) {
                members.put(input.members().get(0), value);
            }
            return value;
        };
        Supplier<List<ValueSet>> arguments =
                () -> Lists.concat(Lists.map(handler.inputs(), bind), continuationOf(requireNonNull(method)));
        ValueSet result = method == null ? null : code.call(handler.controller(), method, arguments);
        // A handler that succeeds only where a member is not null has failed, thrown or refused wherever it is.
        boolean succeeds = result != null && !result.isEmpty();
        members.values().removeIf(value -> !succeeds || !execution.heap().needs(value));
        members.keySet().forEach(code.facts()::noteDemanded);
        return new HandlerRun(
                result, execution.heap(), responses.isEmpty() ? null : responses.get(0), Set.copyOf(members.keySet()));
    }

    /** A function that suspends starts at its beginning when its continuation is not one of its own. */
    private static List<ValueSet> continuationOf(JavaMember method) {
        return method.suspends() ? List.of(ValueSet.of(Sentinel.INSTANCE)) : List.of();
    }

    private static Instance responseOf(BindingTarget input, Execution execution) {
        Instance response = execution.unknowns().object(input.type(), Provenance.UNKNOWN);
        for (FieldRef status : List.of(HttpModels.STATUS, HttpModels.ERROR_STATUS)) {
            execution.access().write(response, status, ValueSet.of(NullValue.shown(null, "no status is set")), true);
        }
        return response;
    }

    private static Map<JavaMember, ValueSet> nullableMembersOf(ValueSet body, Execution execution, int depth) {
        Map<JavaMember, ValueSet> members = new LinkedHashMap<>();
        Object value = body.withoutNull().single();
        if (depth == 0 || !(value instanceof Instance object) || !object.type().isClass()) {
            return members;
        }
        JavaClass type = object.type().javaClass();
        for (JavaMember field : type.instanceFields()) {
            FieldRef reference = execution.program().field(field);
            ValueSet held = execution.access().read(object, reference);
            if (held.mayBeNull()) {
                members.put(field, held);
            }
            // Only through a wrapper, such as { "user": ... }. The graph of an entity would be too much.
            if (type.isRecord()) {
                nullableMembersOf(held, execution, depth - 1).forEach(members::putIfAbsent);
            }
        }
        return members;
    }

    private static ValueSet valueOf(BindingTarget input, Execution execution) {
        Handler handler = input.handler();
        Annotation binding = Lists.firstOf(NAMED, input::binding);
        JavaType type = input.type();
        boolean json = type.isSubtypeOf(Wrappers.HTTP_ENTITY)
                || (binding != null && binding.simpleName().matches("RequestBody|RequestPart"));
        boolean simple = Conversions.isSimple(input.valueType()) || Wrappers.elementOf(input.valueType()) != null;
        boolean resolved = binding == null
                && !json
                && input.annotations().all().stream()
                        .anyMatch(one -> !one.name().matches(DESCRIPTIVE));
        JavaMember method = handler.implementation();
        MethodCode code = method == null ? null : execution.program().codeOf(method);
        boolean partial = json && isPatch(handler);
        Provenance provenance = new Provenance(
                resolved
                        ? Provenance.UNKNOWN_KIND
                        : new RequestValues.Bound(Validations.ofObject(input), partial, json),
                handler.declaration().describe(),
                code == null ? null : code.position());
        ValueSet value =
                execution.unknowns().of(type, provenance, input.members().get(0));
        boolean present = type.isPrimitive()
                || type.name().equals("java.util.Optional")
                || type.nullness() == Nullness.NON_NULL
                || (binding != null
                        ? binding.value("defaultValue") != null || !input.isOptional(binding)
                        : !simple && !resolved && !type.isSubtypeOf("java.security.Principal"));
        return present
                ? value
                : value.or(new NullValue(
                        resolved ? NullValue.Kind.NOT_RULED_OUT : NullValue.Kind.SHOWN,
                        provenance.position(),
                        () -> "a request to " + provenance.maker() + " may have no value for " + input.describe()));
    }

    private static boolean isPatch(Handler handler) {
        SpringAnnotation mapping = handler.findOrBlank(SpringAnnotation.WEB + "RequestMapping");
        return mapping.texts("method").equals(List.of("PATCH"));
    }
}
