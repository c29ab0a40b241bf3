package dev.schematic.springtest.run;

import static java.util.Objects.requireNonNull;

import dev.schematic.springtest.ContractCheck.Mode;
import dev.schematic.springtest.check.Mismatch;
import dev.schematic.springtest.contract.Contracts;
import dev.schematic.springtest.contract.Endpoint;
import dev.schematic.springtest.contract.EndpointIndex;
import dev.schematic.springtest.contract.Place;
import dev.schematic.springtest.contract.Schema;
import dev.schematic.springtest.contract.UnusableContractException;
import dev.schematic.springtest.mapper.ApplicationMappers;
import dev.schematic.springtest.mapper.ForeignMapper;
import dev.schematic.springtest.web.Answer;
import dev.schematic.springtest.web.Exchange;
import dev.schematic.springtest.web.HandlerObserver;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.setup.StandaloneMockMvcBuilder;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.DispatcherServlet;

/** Checks one request to a standalone MockMvc. No listener need be around the test, so the request itself fails. */
public final class StandaloneWatch implements Exchange {
    private static final String ATTRIBUTE = StandaloneWatch.class.getName();

    private final Mode mode = RunningTest.mode();
    private @Nullable String whyUnusable;
    private @Nullable Call call;
    private @Nullable Supplier<Answer> answer;

    private StandaloneWatch() {}

    /** The call that {@link StandaloneHook} adds to the builder's constructor. */
    public static void watch(StandaloneMockMvcBuilder builder) {
        builder.addInterceptors(new HandlerObserver(arrival -> new StandaloneWatch()));
        builder.alwaysExpect(result -> {
            if (result.getRequest().getAttribute(ATTRIBUTE) instanceof StandaloneWatch watch) {
                watch.judge(result);
            }
        });
    }

    @Override
    public boolean goesTo(HandlerMethod handler, HttpServletRequest request) {
        if (mode == Mode.OFF) {
            return false;
        }
        request.setAttribute(ATTRIBUTE, this);
        Class<?> controller = MvcWatch.controllerOf(handler);
        try {
            Contracts contracts = Contracts.of(controller.getClassLoader(), List.of(controller));
            Summary.OF_RUN.know(contracts);
            Endpoint endpoint = new EndpointIndex(contracts.all()).endpointOf(controller, handler.getMethod());
            if (endpoint != null) {
                Summary.OF_RUN.called(endpoint);
                call = Call.of(request, endpoint);
            }
        } catch (UnusableContractException unusable) {
            whyUnusable = unusable.getMessage();
        }
        return call != null;
    }

    @Override
    public void endLater(Supplier<Answer> answer) {
        this.answer = answer;
    }

    @Override
    public void started() {}

    @Override
    public void end(Answer answer) {}

    @Override
    public void abandon() {}

    private void judge(MvcResult result) {
        List<String> problems = whyUnusable != null ? List.of(whyUnusable) : List.of();
        Call called = call;
        if (called != null && answer != null && result.getHandler() instanceof HandlerMethod handler) {
            Answer sent = answer.get();
            problems = called.check(
                    sent,
                    found -> found.isEmpty() || (sent.isSuccessfulJson() && lacksEnvelope(called, handler, found))
                            ? List.of()
                            : found.stream()
                                    .filter(Predicate.not(mapperOf(result, handler)::mayCause))
                                    .toList());
        }
        if (mode == Mode.FAIL && !problems.isEmpty()) {
            throw new AssertionError(String.join("\n", problems));
        }
        Summary.OF_RUN.report(problems);
    }

    /** The application's advice wraps the handler's result in another class, and this MockMvc has no such advice. */
    private static boolean lacksEnvelope(Call call, HandlerMethod handler, List<Mismatch> found) {
        Schema promised = requireNonNull(call.endpoint().answer());
        Place envelope = promised.members().get(0).resolved().place();
        boolean lacks = envelope != null
                && !canBe(
                        ResolvableType.forMethodParameter(handler.getReturnType()),
                        envelope.className(),
                        handler.getBeanType().getClassLoader())
                && found.stream()
                        .anyMatch(mismatch ->
                                mismatch.path().lastIndexOf('.') <= 1 && mismatch.kind() != Mismatch.Kind.NULL);
        if (lacks) {
            Summary.OF_RUN.report(List.of("`" + call.endpoint().route()
                    + "` is not checked under standaloneSetup, where no advice makes its answer "
                    + requireNonNull(envelope).describe()
                    + ". Pass the application's advice to setControllerAdvice."));
        }
        return lacks;
    }

    private static boolean canBe(ResolvableType type, String className, ClassLoader loader) {
        Class<?> raw = type.toClass();
        boolean wrapper = raw.getName()
                .matches(
                        "java\\.util\\.(Optional|concurrent\\..*)|org\\.springframework\\.(http|web)\\..*|reactor\\..*");
        if (wrapper && type.hasGenerics()) {
            return canBe(type.getGeneric(0), className, loader);
        }
        return ClassUtils.isPresent(className, loader)
                && raw.isAssignableFrom(ClassUtils.resolveClassName(className, loader));
    }

    private static ForeignMapper mapperOf(MvcResult result, HandlerMethod handler) {
        ListableBeanFactory beans = (ListableBeanFactory)
                requireNonNull(result.getRequest().getAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE));
        return new ForeignMapper(
                new ApplicationMappers(MvcWatch.convertersIn(beans)),
                handler.getBeanType().getClassLoader());
    }
}
