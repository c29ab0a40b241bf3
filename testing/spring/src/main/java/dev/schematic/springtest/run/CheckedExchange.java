package dev.schematic.springtest.run;

import dev.schematic.springtest.ContractCheck.Mode;
import dev.schematic.springtest.contract.Endpoint;
import dev.schematic.springtest.web.Answer;
import dev.schematic.springtest.web.Exchange;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;

/** Checks the answer to one request. */
final class CheckedExchange implements Exchange {
    private final MvcWatch watch;
    private final Verdict verdict;
    private volatile @Nullable Call call;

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
        call = off ? null : Call.of(request, endpoint);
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
            mismatches = called == null ? mismatches : called.check(answer, UnaryOperator.identity());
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
}
