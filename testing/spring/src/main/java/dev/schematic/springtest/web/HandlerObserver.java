package dev.schematic.springtest.web;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.WebUtils;

/**
 * Learns which handler a request goes to. Under MockMvc it also takes the answer from the mock response, which has the
 * final bytes however that MockMvc was built and whichever filters it has.
 */
public final class HandlerObserver implements HandlerInterceptor {
    private static final String MOCK_EXCHANGE = HandlerObserver.class.getName();

    private static final String HANDLED = MOCK_EXCHANGE + ".handled";

    private final Exchanges exchanges;

    public HandlerObserver(Exchanges exchanges) {
        this.exchanges = exchanges;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        // After a forward the answer is still that of the endpoint that was called.
        if (!(handler instanceof HandlerMethod method) || request.getDispatcherType() != DispatcherType.REQUEST) {
            return true;
        }
        if (request.getAttribute(RecordingFilter.RECORDING) instanceof RecordingResponse recording) {
            recording.goesTo(method, request);
        } else if (mockIn(response) != null) {
            Exchange exchange = exchanges.begin(null);
            if (exchange.goesTo(method, request)) {
                request.setAttribute(MOCK_EXCHANGE, exchange);
            }
        }
        return true;
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView view) {
        request.setAttribute(HANDLED, true);
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        Answer.Author author = request.getAttribute(DispatcherServlet.EXCEPTION_ATTRIBUTE) != null
                ? Answer.Author.EXCEPTION_HANDLER
                : request.getAttribute(HANDLED) != null ? Answer.Author.HANDLER : Answer.Author.OTHER;
        if (request.getAttribute(RecordingFilter.RECORDING) instanceof RecordingResponse recording) {
            recording.writtenBy(failure == null ? author : Answer.Author.OTHER);
        }
        MockHttpServletResponse mock = mockIn(response);
        if (mock != null && request.getAttribute(MOCK_EXCHANGE) instanceof Exchange exchange) {
            request.removeAttribute(MOCK_EXCHANGE);
            if (failure == null) {
                exchange.endLater(() -> new Answer(mock, mock.getContentAsByteArray(), author));
            }
        }
    }

    static @Nullable MockHttpServletResponse mockIn(HttpServletResponse response) {
        return WebUtils.getNativeResponse(response, MockHttpServletResponse.class);
    }
}
