package dev.schematic.springtest.run;

import dev.schematic.springtest.check.AnswerCheck;
import dev.schematic.springtest.check.Mismatch;
import dev.schematic.springtest.contract.Endpoint;
import dev.schematic.springtest.contract.Schema;
import dev.schematic.springtest.web.Answer;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A request to an endpoint.
 *
 * @param request the method and the path, without the query, which may hold secrets
 */
record Call(String request, Endpoint endpoint) {
    /** Null where no answer to it has a type. */
    static @Nullable Call of(HttpServletRequest request, Endpoint endpoint) {
        boolean typed = endpoint.answer() != null || !endpoint.failures().isEmpty();
        return typed && !request.getMethod().equals("HEAD")
                ? new Call(request.getMethod() + " " + request.getRequestURI(), endpoint)
                : null;
    }

    /** What is wrong with the answer, among the mismatches that the filter keeps. */
    List<String> check(Answer answer, UnaryOperator<List<Mismatch>> filter) {
        boolean success = answer.isSuccessfulJson();
        Schema type = success ? endpoint.answer() : answer.isJsonFailure() ? endpoint.failure(answer.status()) : null;
        if (type == null) {
            return List.of();
        }
        byte[] body = answer.body();
        if (body == null) {
            Notices.print(
                    "The answer to `" + request + "` is not checked, since Java cannot undo its Content-Encoding.");
            return List.of();
        } else if (!success
                && answer.author() == Answer.Author.EXCEPTION_HANDLER
                && !AnswerCheck.resembles(body, type)) {
            // A library may have resolved the exception, and the client's guards do not take its body for ours.
            return List.of();
        }
        Summary.OF_RUN.checked(endpoint, success);
        String subject = "`" + request + "`" + (success ? "" : " (status " + answer.status() + ")");
        return AnswerCheck.of(body, type, endpoint.place(), filter).stream()
                .map(mismatch -> subject + ": " + mismatch)
                .toList();
    }
}
