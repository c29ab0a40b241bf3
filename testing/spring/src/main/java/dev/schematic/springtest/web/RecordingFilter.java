package dev.schematic.springtest.web;

import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.core.PriorityOrdered;

/** Stands outside all the filters of a real server, and so sees the bytes that leave it. */
public final class RecordingFilter implements Filter {
    static final String RECORDING = RecordingFilter.class.getName();

    private final Exchanges exchanges;

    private RecordingFilter(Exchanges exchanges) {
        this.exchanges = exchanges;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!(request instanceof HttpServletRequest httpRequest && response instanceof HttpServletResponse httpResponse)
                || HandlerObserver.mockIn(httpResponse) != null) {
            chain.doFilter(request, response);
        } else if (request.getAttribute(RECORDING) instanceof RecordingResponse resumed) {
            record(request, response, chain, resumed);
        } else {
            Arrival arrival = new Arrival(
                    Arrival.targetOf(request.getLocalPort(), httpRequest.getRequestURI(), httpRequest.getQueryString()),
                    httpRequest.getHeader(Arrival.SENDER_HEADER));
            RecordingResponse recording = new RecordingResponse(httpResponse, exchanges.begin(arrival));
            request.setAttribute(RECORDING, recording);
            record(request, recording, chain, recording);
        }
    }

    private static void record(
            ServletRequest request, ServletResponse response, FilterChain chain, RecordingResponse recording)
            throws IOException, ServletException {
        boolean returned = false;
        try {
            chain.doFilter(request, response);
            returned = true;
        } finally {
            if (!returned) {
                recording.abandon();
            } else if (request.isAsyncStarted()) {
                request.getAsyncContext().addListener(new UntilComplete(recording));
            } else {
                recording.end();
            }
        }
    }

    /** Comes first even beside a filter of the highest precedence. */
    public static final class Registration extends FilterRegistrationBean<RecordingFilter> implements PriorityOrdered {
        public Registration(Exchanges exchanges) {
            super(new RecordingFilter(exchanges));
            setOrder(HIGHEST_PRECEDENCE);
            setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ASYNC);
        }
    }

    /** For an answer that is completed without coming through the filters again. */
    private record UntilComplete(RecordingResponse recording) implements AsyncListener {
        @Override
        public void onComplete(AsyncEvent event) {
            recording.end();
        }

        @Override
        public void onError(AsyncEvent event) {
            recording.abandon();
        }

        @Override
        public void onTimeout(AsyncEvent event) {}

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }
}
