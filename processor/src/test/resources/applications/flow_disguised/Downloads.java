// The same exception handler answers for endpoints whose result is no JSON.
import jakarta.servlet.http.HttpServletResponse;

@RestController
@RequestMapping("/downloads")
class DownloadsController {
    @GetMapping("/bytes")
    byte[] bytes(boolean windy) {
        check(windy);
        return new byte[] {1, 2};
    }

    @GetMapping("/written")
    void written(boolean windy, HttpServletResponse response) throws java.io.IOException {
        check(windy);
        response.setContentType("application/json");
        response.getWriter().write("{\"colour\":\"red\"}");
    }

    @GetMapping("/text")
    String text(boolean windy) {
        check(windy);
        return "{\"outcome\":7,\"load\":null}";
    }

    @GetMapping("/either")
    Object either(boolean windy, boolean brief) {
        check(windy);
        return brief ? "red" : new Kite("red");
    }

    @PostMapping void launch(boolean windy) { check(windy); }

    private static void check(boolean windy) {
        if (!windy) throw new IllegalStateException();
    }
}
