package dev.schematic.springtest.run;

import dev.schematic.springtest.ContractCheck.Mode;
import dev.schematic.springtest.check.AnswerCheck;
import dev.schematic.springtest.contract.Endpoint;
import dev.schematic.springtest.contract.Schema;
import dev.schematic.springtest.web.Answer;
import dev.schematic.springtest.web.Exchange;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;

/** Checks the answer to one request. */
final class CheckedExchange implements Exchange {
    private final MvcWatch watch;
    private final Verdict verdict;
    private volatile @Nullable Call call;

    /** @param request the method and the path, without the query, which may hold secrets */
    private record Call(String request, Endpoint endpoint, Schema type) {}

    CheckedExchange(MvcWatch watch, Verdict verdict) {
        this.watch = watch;
        this.verdict = verdict;
    }

    @Override
    public boolean goesTo(HandlerMethod handler, HttpServletRequest request) {
        boolean off = verdict.allAre(Mode.OFF);
        Endpoint endpoint = watch.endpointOf(handler, !off);
        if (endpoint == null) {
            return false;
        }
        Summary.OF_RUN.called(endpoint);
        Schema type = endpoint.answer();
        if (!off && type != null && !request.getMethod().equals("HEAD")) {
            call = new Call(request.getMethod() + " " + request.getRequestURI(), endpoint, type);
        }
        return call != null;
    }

    @Override
    public void started() {
        verdict.isDue();
    }

    @Override
    public void end(Answer answer) {
        started();
        Call called = call;
        List<String> mismatches = List.of();
        try {
            if (called != null && answer.isSuccessfulJson()) {
                mismatches = check(answer, called).stream()
                        .map(mismatch -> "`" + called.request() + "`: " + mismatch)
                        .toList();
            }
        } finally {
            verdict.give(mismatches);
        }
    }

    @Override
    public void endLater(Supplier<Answer> answer) {
        verdict.postpone(() -> end(answer.get()));
    }

    @Override
    public void abandon() {
        verdict.give(List.of());
    }

    private static List<String> check(Answer answer, Call called) {
        byte[] body = answer.body();
        if (body == null) {
            Notices.print("The answer to `" + called.request()
                    + "` is not checked, since Java cannot undo its Content-Encoding.");
            return List.of();
        }
        Summary.OF_RUN.checked(called.endpoint());
        return AnswerCheck.of(body, called.type(), called.endpoint().place());
    }
}
