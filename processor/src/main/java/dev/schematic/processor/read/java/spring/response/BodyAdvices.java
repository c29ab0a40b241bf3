package dev.schematic.processor.read.java.spring.response;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.spring.code.Callback;
import dev.schematic.processor.read.java.spring.code.Decisions;
import dev.schematic.processor.read.java.spring.code.Reflected;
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
    private final @Nullable JavaClass envelope;
    private final List<JavaClass> all = new ArrayList<>();

    BodyAdvices(WebApplication application, @Nullable JavaClass envelope) {
        this.application = application;
        this.envelope = envelope;
        application.advices().stream()
                .filter(advice -> advice.isSubtypeOf(BODY_ADVICE) && mayReplace(advice))
                .forEach(all::add);
        all.addAll(application.implementationsOf(RESULT_HANDLER));
        all.addAll(application.implementationsOf(REACTIVE_HANDLER));
    }

    /** Whether no body is touched. */
    boolean areAbsent() {
        return all.isEmpty() && envelope == null;
    }

    /** The envelope around a type. */
    JavaType wrap(JavaType body) {
        JavaType raw = requireNonNull(envelope).asRawType();
        return raw.arguments().isEmpty() ? raw : raw.withArguments(List.of(body));
    }

    /**
     * What becomes of a value of the type, or of null in its place.
     *
     * @param handler a mapped method or an exception handler
     */
    Treatment treatmentOf(Handler handler, String path, JavaType body, boolean isNull) {
        boolean wrappedAlready = !isNull && envelope != null && body.isSubtypeOf(envelope.name());
        if (all.isEmpty()) {
            // The advice is in another module. Those leave text alone, or turn it into JSON themselves.
            return envelope == null || wrappedAlready
                    ? Treatment.KEPT
                    : Wrappers.isText(body) ? Treatment.REPLACED : Treatment.WRAPPED;
        }
        List<JavaClass> applying = application.advicesOf(handler.controller());
        Object parameter =
                new Reflected.ParameterOf(handler, Wrappers.resultOf(handler.returnType()), Annotations.NONE, null);
        Treatment treatment = Treatment.KEPT;
        for (JavaClass advice : all) {
            if (advice.isSubtypeOf(BODY_ADVICE) && !applying.contains(advice)) {
                continue;
            }
            Object value = isNull ? Reflected.Plain.NULL : new Reflected.InstanceOf(body);
            Boolean supported = supports(advice, parameter, converterOf(body));
            List<Decisions.Result> results = Boolean.FALSE.equals(supported)
                    ? List.of()
                    : Decisions.resultsOf(
                            Callback.of(advice, "beforeBodyWrite", 6),
                            List.of(
                                    value,
                                    parameter,
                                    mediaTypeOf(body),
                                    converterOf(body),
                                    path.isEmpty() ? Reflected.Plain.UNKNOWN : new Reflected.RequestTo(path)),
                            application);
            List<Decisions.Result> others = results.stream()
                    .filter(result -> !keeps(result, value, body))
                    .toList();
            boolean sure = supported != null && others.size() == results.size() && advice.isSubtypeOf(BODY_ADVICE);
            if (!others.isEmpty() && (sure || !wrappedAlready)) {
                treatment = Collections.max(List.of(treatment, replacement(advice, others, body, sure)));
            }
        }
        return treatment;
    }

    private Treatment replacement(JavaClass advice, List<Decisions.Result> results, JavaType body, boolean sure) {
        if (envelope == null || !results.stream().allMatch(result -> mayBeEnvelope(result, body))) {
            warn(
                    advice,
                    "may replace the bodies of responses, so their types are unknown. "
                            + (envelope == null
                                    ? "Say what it wraps them in: @SchematicSource(envelope = ...)."
                                    : "Have it return the body, as it is or in a " + envelope.simpleName() + "."));
            return Treatment.REPLACED;
        } else if (!sure && advice.isSubtypeOf(BODY_ADVICE) && !Wrappers.isObject(body)) {
            warn(
                    advice,
                    "decides at run time which bodies it wraps, and all of those are typed as " + envelope.simpleName()
                            + ". Have it decide by the handler's class, annotations or type, or suppress this if none is passed over.");
        }
        return Treatment.WRAPPED;
    }

    /** Text has to be answered with text, so there the envelope is written by the advice itself. */
    private boolean mayBeEnvelope(Decisions.Result result, JavaType body) {
        JavaType type = result.expression().type();
        if (result.value().equals(new Reflected.MadeFrom(false))
                && !Wrappers.isText(body)
                && !Wrappers.isObject(body)) {
            return false;
        }
        return type == null
                || !type.isClass()
                || Wrappers.isObject(type)
                || type.isSubtypeOf(requireNonNull(envelope).name())
                || (Wrappers.isText(type) && (Wrappers.isText(body) || Wrappers.isObject(body)));
    }

    /** Whether it is the body, or another value of the body's own class. */
    private static boolean keeps(Decisions.Result result, Object value, JavaType body) {
        JavaType type = result.expression().type();
        return result.value().equals(value)
                || (value != Reflected.Plain.NULL
                        && type != null
                        && type.isClass()
                        && type.javaClass().isOwn()
                        && type.arguments().isEmpty()
                        && type.isSameTypeAs(body));
    }

    /** One that only logs, or sets a header, returns what it was given. */
    private boolean mayReplace(JavaClass advice) {
        Object body = new Reflected.InstanceOf(application.classes().objectType());
        return Decisions.resultsOf(Callback.of(advice, "beforeBodyWrite", 6), List.of(body), application).stream()
                .anyMatch(result -> !result.value().equals(body));
    }

    private @Nullable Boolean supports(JavaClass advice, Object parameter, Object converter) {
        Callback callback = advice.isSubtypeOf(RESULT_HANDLER)
                ? Callback.of(advice, "supportsReturnType", 1)
                : Callback.of(advice, "supports", 2);
        return Decisions.verdictOf(callback, List.of(parameter, converter), application);
    }

    private Object converterOf(JavaType body) {
        String name = Wrappers.isText(body)
                ? "StringHttpMessageConverter"
                : application.settings().isJackson3()
                        ? "json.JacksonJsonHttpMessageConverter"
                        : "json.MappingJackson2HttpMessageConverter";
        JavaClass converter = application.classes().find(CONVERTERS + name);
        return converter == null ? Reflected.Plain.UNKNOWN : new Reflected.ClassOf(converter.asType());
    }

    private static Object mediaTypeOf(JavaType body) {
        return Wrappers.isText(body) || Wrappers.isObject(body)
                ? Reflected.Plain.UNKNOWN
                : new Reflected.Named("APPLICATION_JSON");
    }

    private void warn(JavaClass advice, String predicate) {
        application.findings().warning(Tag.REPLACED_BODY, Site.of(advice), advice.simpleName() + " " + predicate);
    }
}
