package dev.schematic.sample.refusal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Lists what is wrong with each field, which Spring Boot's own advice leaves out. */
@RestControllerAdvice
@Order(Ordered.HIGHEST_PRECEDENCE)
class Refusals {
    record Fault(String field, @Nullable String message) {}

    @ExceptionHandler
    ProblemDetail invalid(MethodArgumentNotValidException refusal) {
        ProblemDetail problem = ProblemDetail.forStatus(HttpStatus.BAD_REQUEST);
        problem.setProperty(
                "errors",
                refusal.getFieldErrors().stream()
                        .map(error -> new Fault(error.getField(), error.getDefaultMessage()))
                        .toList());
        return problem;
    }

    @ExceptionHandler
    ProblemDetail taken(TakenException refusal) {
        ProblemDetail problem = ProblemDetail.forStatus(HttpStatus.CONFLICT);
        problem.setProperty("errors", List.of(refusal.fault()));
        return problem;
    }
}
