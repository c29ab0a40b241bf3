package dev.schematic.springtest.web;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.util.WebUtils;

/**
 * Learns which handler a request goes to. Under MockMvc it also takes the answer from the mock response, which has the
 * final bytes however that MockMvc was built and whichever filters it has.
 */
public final class HandlerObserver implements HandlerInterceptor {
    private static final String MOCK_EXCHANGE = HandlerObserver.class.getName();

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
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        MockHttpServletResponse mock = mockIn(response);
        if (mock != null && request.getAttribute(MOCK_EXCHANGE) instanceof Exchange exchange) {
            request.removeAttribute(MOCK_EXCHANGE);
            if (failure == null) {
                exchange.endLater(() -> new Answer(mock, mock.getContentAsByteArray()));
            }
        }
    }

    static @Nullable MockHttpServletResponse mockIn(HttpServletResponse response) {
        return WebUtils.getNativeResponse(response, MockHttpServletResponse.class);
    }
}
