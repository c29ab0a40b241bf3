package shop;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.ContentCachingResponseWrapper;

/** The application's outermost filter. It changes the answer as the request's headers say. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
public class RewritingFilter extends OncePerRequestFilter {
    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return request.getHeader("Replace") == null;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        ContentCachingResponseWrapper held = new ContentCachingResponseWrapper(response);
        chain.doFilter(request, held);
        String[] change = request.getHeader("Replace").split("=>", -1);
        String body = new String(held.getContentAsByteArray(), UTF_8).replace(change[0], change[1]);
        if ("writer".equals(request.getHeader("Through"))) {
            response.reset();
            response.setContentType("application/json;charset=UTF-8");
            response.getWriter().write(body);
        } else if ("gzip".equals(request.getHeader("Through"))) {
            response.setHeader("Content-Encoding", "gzip");
            try (OutputStream packed = new GZIPOutputStream(response.getOutputStream())) {
                packed.write(body.getBytes(UTF_8));
            }
        } else {
            response.getOutputStream().write(body.getBytes(UTF_8));
        }
    }
}
