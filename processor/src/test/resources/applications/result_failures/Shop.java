// Each status and each body of a failure that the server sends is in the client and in the OpenAPI document.
// options: formats=typescript,client,openapi
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

@Schematic
@org.springframework.boot.autoconfigure.SpringBootApplication
class Main {}

record Lamp(@NotBlank String name) {}

record Missing(String what) {}

record Busy(int seconds) {}

record Locked(boolean forGood) {}

record Invalid(List<String> fields) {}

record Local(int shelf) {}

record Result<T>(int code, T data) {}

interface Strict {}

@RestControllerAdvice(assignableTypes = ShopController.class)
class Refusals {
    @ExceptionHandler @ResponseStatus(HttpStatus.NOT_FOUND) Missing missing(NoSuchElementException e) { return new Missing("lamp"); }
    @ExceptionHandler(ArithmeticException.class) ResponseEntity<Busy> busy() { return refuse(HttpStatus.CONFLICT, new Busy(3)); }
    @ExceptionHandler(ArrayStoreException.class) ResponseEntity<?> locked() { return ResponseEntity.status(409).body(new Locked(true)); }
    @ExceptionHandler(SecurityException.class) ProblemDetail forbidden() { return ProblemDetail.forStatusAndDetail(HttpStatus.FORBIDDEN, "No"); }
    @ExceptionHandler ErrorResponse gone(ClassCastException e) { return ErrorResponse.builder(e, HttpStatus.GONE, "Gone").title("t").build(); }
    @ExceptionHandler(NullPointerException.class) ResponseEntity<String> text() { return ResponseEntity.internalServerError().body("Oops"); }
    @ExceptionHandler(IndexOutOfBoundsException.class) @ResponseStatus(HttpStatus.TOO_MANY_REQUESTS) void empty() {}
    @ExceptionHandler(IllegalStateException.class) @ResponseStatus(HttpStatus.BAD_GATEWAY) Missing shadowed() { return new Missing("never"); }
    @ExceptionHandler void passOn(UnsupportedOperationException e) { throw e; }
    @ExceptionHandler(org.apache.catalina.connector.ClientAbortException.class) void disconnected() {}

    @ExceptionHandler(NegativeArraySizeException.class)
    Busy late(HttpServletResponse response) {
        response.setStatus(503);
        return new Busy(9);
    }

    private static <T> ResponseEntity<T> refuse(HttpStatus status, T body) { return new ResponseEntity<>(body, status); }
}

@RestController
class ShopController {
    @GetMapping("/lamp")
    ResponseEntity<Lamp> lamp(@RequestParam int status, boolean other) {
        return switch (status) {
            case 200 -> ResponseEntity.ok(new Lamp("a"));
            case 201 -> ResponseEntity.created(java.net.URI.create("/lamp")).body(new Lamp("a"));
            case 400 -> ResponseEntity.badRequest().build();
            case 403 -> throw new SecurityException();
            case 404 -> throw new NoSuchElementException();
            case 409 -> throw other ? new ArrayStoreException() : new ArithmeticException();
            case 410 -> throw new ClassCastException();
            case 423 -> throw new IllegalStateException();
            case 429 -> throw new IndexOutOfBoundsException();
            case 500 -> throw new NullPointerException();
            default -> throw new NegativeArraySizeException();
        };
    }

    @ExceptionHandler(IllegalStateException.class) @ResponseStatus(HttpStatus.LOCKED) Local local() { return new Local(1); }
}

@RestControllerAdvice(assignableTypes = Strict.class)
class Standard extends ResponseEntityExceptionHandler {
    @Override
    protected ResponseEntity<Object> handleMethodArgumentNotValid(MethodArgumentNotValidException e, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        return ResponseEntity.badRequest().body(new Invalid(List.of("name")));
    }
}

@RestController
class StrictController implements Strict {
    @PostMapping("/strict") @ResponseStatus(HttpStatus.NO_CONTENT) void add(@Valid @RequestBody Lamp lamp, @RequestParam int shelf) {}
}

@RestController
class LenientController {
    @GetMapping("/lenient") Result<Lamp> lamp(boolean fail) { return new Result<>(0, new Lamp(fail ? Optional.<String>empty().get() : "a")); }
    @ExceptionHandler(NoSuchElementException.class) Result<Void> fail() { return new Result<>(1, null); }
}

@RestController
class VagueController {
    @GetMapping("/vague") Lamp lamp() { throw new NoSuchElementException(); }
    @ExceptionHandler(NoSuchElementException.class) Result<?> fail() { return new Result<>(1, System.getProperties().get("cause")); } // warning replaced-body: with the status 200
}
