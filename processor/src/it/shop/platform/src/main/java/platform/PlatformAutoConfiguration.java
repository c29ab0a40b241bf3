package platform;

import java.util.NoSuchElementException;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** A company's starter, outside the packages that the application scans. */
@AutoConfiguration
public class PlatformAutoConfiguration {
    public record Refusal(String reasonCode) {}

    @RestControllerAdvice
    public static class Refusals {
        @ExceptionHandler(NoSuchElementException.class)
        @ResponseStatus(HttpStatus.NOT_FOUND)
        public Refusal missing() {
            return new Refusal("missing");
        }
    }
}
