package dev.schematic.processor.read.java.spring.response;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.TypeTests;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.flow.ContentTypes;
import dev.schematic.processor.read.java.flow.ObservedValues;
import dev.schematic.processor.read.java.spring.callback.Callback;
import dev.schematic.processor.read.java.spring.callback.ReflectiveCalls;
import dev.schematic.processor.read.java.spring.callback.ReflectiveCalls.InstanceOf;
import dev.schematic.processor.read.java.spring.callback.ReflectiveCalls.MadeFrom;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides what the application's {@code ResponseBodyAdvice}s, and their like, do to a handler's body. */
final class BodyAdvices {
    private static final String BODY_ADVICE =
            "org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice";
    private static final String RESULT_HANDLER =
            "org.springframework.web.method.support.HandlerMethodReturnValueHandler";
    private static final String REACTIVE_HANDLER =
            "org.springframework.web.reactive.result.method.annotation.AbstractMessageWriterResultHandler";
    private static final String CONVERTERS = "org.springframework.http.converter.";

    /** The later one wins. */
    enum Treatment {
        KEPT,
        WRAPPED,
        /** With something that nobody has stated. */
        REPLACED
    }

    private final WebApplication application;
    private final SentValues values;
    private final @Nullable JavaClass envelope;
    private final List<Callback> all = new ArrayList<>();

    BodyAdvices(WebApplication application, SentValues values, @Nullable JavaClass envelope) {
        this.values = values;
        this.application = application;
        this.envelope = envelope;
        application.advices().keySet().stream()
                .filter(advice -> advice.isSubtypeOf(BODY_ADVICE))
                .map(advice -> Callback.of(advice, application))
                .filter(this::mayReplace)
                .forEach(all::add);
        for (String kind : List.of(RESULT_HANDLER, REACTIVE_HANDLER)) {
            application.implementationsOf(kind).forEach(handler -> all.add(Callback.of(handler, application)));
        }
    }

    /** Whether no body is touched. */
    boolean areAbsent() {
        return all.isEmpty() && envelope == null;
    }

    boolean hasEnvelope() {
        return envelope != null;
    }

    /**
     * What the advices' code shows that they make of a body: null where they leave it, and {@code Object} where that is unknown.
     *
     * @param body null where the handler never has a value
     */
    @Nullable
    JavaType shownReplacementOf(Handler handler, String path, @Nullable JavaType body, boolean mayBeNull) {
        JavaClasses classes = application.classes();
        JavaType object = classes.objectType();
        JavaType replaced = null;
        for (Callback advice : applyingTo(handler)) {
            JavaType given = replaced != null ? replaced : body;
            JavaType type = given == null ? application.voidType() : ContentTypes.javaTypeOf(given, classes);
            Boolean supported = supports(advice, handler, type);
            List<Object> inputs = new ArrayList<>(given == null ? List.of() : List.of(new InstanceOf(type, given)));
            if (replaced != null ? replaced.nullness() == Nullness.NULLABLE : mayBeNull) {
                inputs.add(NullValue.shown(null, "the handler has no body"));
            }
            ObservedValues seen = new ObservedValues();
            boolean replaces = false;
            for (Object input : Boolean.FALSE.equals(supported) ? List.of() : inputs) {
                ValueSet results = resultsOf(advice, handler, path, input, type)
                        .map(result -> keeps(result, input, type) ? input : result);
                replaces |= !results.where(result -> !result.equals(input)).isEmpty();
                ValueSet sent = supported == null ? results.or(input) : results;
                values.walk().walk(advice.execution(), advice.execution().heap(), sent, object, seen);
            }
            replaced = replaces ? seen.refineBody(object, classes) : replaced;
            // An advice that is handed text has to give text, and so writes the JSON itself.
            if (replaces && (requireNonNull(replaced).isObject() || isPlainText(type))) {
                if (!isPlainText(type) || replaced.isObject()) {
                    warn(
                            advice.type(),
                            "may replace the bodies of responses with something that its code does not show, so their types are unknown. Say what it wraps them in: @SchematicSource(envelope = ...).");
                }
                return object;
            }
        }
        return replaced;
    }

    private List<Callback> applyingTo(Handler handler) {
        List<JavaClass> applying = application.advicesOf(handler.controller());
        return Lists.filter(all, advice -> !advice.type().isSubtypeOf(BODY_ADVICE) || applying.contains(advice.type()));
    }

    private static Object parameterOf(Handler handler) {
        JavaType result = Wrappers.resultOf(handler.returnType());
        return new ReflectiveCalls.ParameterOf(handler, result, Annotations.NONE, null);
    }

    private ValueSet resultsOf(Callback advice, Handler handler, String path, Object value, JavaType body) {
        Object request = path.isEmpty() ? UnknownValue.ANY : new ReflectiveCalls.RequestTo(path);
        List<Object> arguments = List.of(value, parameterOf(handler), mediaTypeOf(body), converterOf(body), request);
        return advice.resultOf("beforeBodyWrite", 6, arguments)
                .where(one -> !(one instanceof NullValue absent) || absent.isShown());
    }

    /** The envelope around a type. */
    JavaType wrap(JavaType body) {
        JavaType raw = requireNonNull(envelope).asRawType();
        return (raw.arguments().isEmpty() ? raw : raw.withArguments(List.of(body))).withNullness(Nullness.NON_NULL);
    }

    /**
     * What becomes of a value of the type, or of null in its place.
     *
     * @param handler a mapped method or an exception handler
     */
    Treatment treatmentOf(Handler handler, String path, JavaType shown, boolean isNull) {
        JavaType body = ContentTypes.javaTypeOf(shown, application.classes());
        boolean wrappedAlready = !isNull && envelope != null && body.isSubtypeOf(envelope.name());
        if (all.isEmpty()) {
            // The advice is not in sight. Those leave text alone, or turn it into JSON themselves.
            return wrappedAlready ? Treatment.KEPT : isPlainText(body) ? Treatment.REPLACED : Treatment.WRAPPED;
        }
        Treatment treatment = Treatment.KEPT;
        for (Callback callback : applyingTo(handler)) {
            JavaClass advice = callback.type();
            Object value = isNull ? NullValue.shown(null, "the handler has no body") : new InstanceOf(body, shown);
            Boolean supported = supports(callback, handler, body);
            List<Object> results = Boolean.FALSE.equals(supported)
                    ? List.of()
                    : resultsOf(callback, handler, path, value, body).alternatives();
            List<Object> others = Lists.filter(results, result -> !keeps(result, value, body));
            boolean sure = supported != null && others.size() == results.size() && advice.isSubtypeOf(BODY_ADVICE);
            if (!others.isEmpty() && (sure || !wrappedAlready)) {
                treatment = Collections.max(List.of(treatment, replacement(callback, others, body, sure)));
            }
        }
        return treatment;
    }

    private Treatment replacement(Callback callback, List<Object> results, JavaType body, boolean sure) {
        JavaClass advice = callback.type();
        JavaClass envelope = requireNonNull(this.envelope);
        if (!results.stream().allMatch(result -> mayBeEnvelope(result, body, callback.execution()))) {
            warn(
                    advice,
                    "may replace the bodies of responses, so their types are unknown. Have it return the body, as it is or in a "
                            + envelope.simpleName() + ".");
            return Treatment.REPLACED;
        } else if (!sure && advice.isSubtypeOf(BODY_ADVICE) && !body.isObject()) {
            warn(
                    advice,
                    "decides at run time which bodies it wraps, and all of those are typed as " + envelope.simpleName()
                            + ". Have it decide by the handler's class, annotations or type, or suppress this if none is passed over.");
        }
        return Treatment.WRAPPED;
    }

    /** Text has to be answered with text, so there the envelope is written by the advice itself. */
    private boolean mayBeEnvelope(Object result, JavaType body, Execution execution) {
        JavaType type = typeOf(result);
        List<Object> inside = execution.heap().reachedFrom(ValueSet.of(result));
        boolean holdsIt = inside.stream()
                .anyMatch(one -> one instanceof InstanceOf || (one instanceof MadeFrom made && made.holdsIt()));
        boolean mayBeText = isPlainText(body) || body.isObject();
        if (!holdsIt && inside.stream().anyMatch(MadeFrom.class::isInstance) && !mayBeText) {
            return false;
        }
        return type == null
                || !type.isClass()
                || type.isObject()
                || type.isSubtypeOf(requireNonNull(envelope).name())
                || (Wrappers.isText(type) && mayBeText);
    }

    /** Whether it is the body, or another value of the body's own class. */
    private boolean keeps(Object result, Object value, JavaType body) {
        if (value instanceof NullValue) {
            return result instanceof NullValue;
        }
        JavaType type = typeOf(result);
        boolean alike = type != null && type.isClass() && type.arguments().isEmpty() && type.isSameTypeAs(body);
        return result.equals(value) || (alike && application.modules().contains(body.javaClass()));
    }

    private @Nullable JavaType typeOf(Object result) {
        Program program = Program.of(application.classes());
        return result instanceof MadeFrom made ? made.type() : TypeTests.typeOf(result, program);
    }

    /** One that only logs, or sets a header, returns what it was given. */
    private boolean mayReplace(Callback advice) {
        JavaType object = application.classes().objectType();
        Object body = new InstanceOf(object, object);
        ValueSet results = advice.resultOf("beforeBodyWrite", 6, List.of(body));
        return !results.alternatives().stream().allMatch(body::equals);
    }

    private @Nullable Boolean supports(Callback advice, Handler handler, JavaType body) {
        return advice.type().isSubtypeOf(RESULT_HANDLER)
                ? advice.verdictOf("supportsReturnType", List.of(parameterOf(handler)))
                : advice.verdictOf("supports", List.of(parameterOf(handler), converterOf(body)));
    }

    private Object converterOf(JavaType body) {
        String json = application.settings().isJackson3() ? "json.JacksonJson" : "json.MappingJackson2";
        String name = (isPlainText(body) ? "String" : json) + "HttpMessageConverter";
        JavaClass converter = application.classes().find(CONVERTERS + name);
        return converter == null ? UnknownValue.ANY : converter.asRawType();
    }

    private Object mediaTypeOf(JavaType body) {
        JavaClass mediaType = application.classes().find("org.springframework.http.MediaType");
        JavaMember json = mediaType == null ? null : mediaType.field("APPLICATION_JSON");
        return json == null || isPlainText(body) || body.isObject() ? UnknownValue.ANY : json;
    }

    private void warn(JavaClass advice, String predicate) {
        application.warn(Tag.REPLACED_BODY, advice, predicate);
    }

    private boolean isPlainText(JavaType body) {
        return Wrappers.isText(body) && !application.bodies().isQuotedText(body);
    }
}
