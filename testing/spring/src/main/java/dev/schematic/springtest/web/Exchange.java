package dev.schematic.springtest.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.function.Supplier;
import org.springframework.web.method.HandlerMethod;

/** One request, as whoever may want its answer sees it. */
public interface Exchange {
    /** Whether the answer of this handler is wanted. */
    boolean goesTo(HandlerMethod handler, HttpServletRequest request);

    /** The answer is on its way to a client, which may go on before {@link #end} or {@link #abandon} is called. */
    void started();

    /** The last filter is done. */
    void end(Answer answer);

    /** The handler is done, and the filters will be before this thread does anything else. */
    void endLater(Supplier<Answer> answer);

    /** There is no whole answer to check. */
    void abandon();
}
