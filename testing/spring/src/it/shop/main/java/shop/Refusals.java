package shop;

import java.util.NoSuchElementException;
import org.jspecify.annotations.NullMarked;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestControllerAdvice;

@NullMarked
@RestControllerAdvice
public class Refusals {
    public record Refusal(int code, String reason) {}

    @ExceptionHandler(NoSuchElementException.class)
    @ResponseStatus(HttpStatus.GONE)
    public Refusal gone() {
        return new Refusal(7, "sold");
    }
}
