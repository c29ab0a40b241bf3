// The client hands over the endpoint's own answer, whole, or else it rejects.
// manual: middleware.md
import jakarta.servlet.http.*;
import java.nio.charset.StandardCharsets;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import reactor.core.publisher.Flux;

record Receipt(long id, BigDecimal total, double weight, List<Line> lines) {}

record Line(long item) {}

record Gauge(String label, double mean, Map<String, List<Float>> peaks) {}

record Note(@NotBlank @Size(max = 3) String text) {}

@Schematic
record Draft(@Size(max = 3) String text) {}

record Refusal(String code, long trace) {}

record Tick(int n, String text, List<Integer> more) {}

class Computed {
    public int getSum() { return 1; }
}

@RestControllerAdvice
class Refusals {
    @ExceptionHandler(NoSuchElementException.class)
    @ResponseStatus(HttpStatus.NOT_FOUND)
    Refusal missing() { return new Refusal("missing", Long.MAX_VALUE); }
}

@RestController
class ShopController {
    @GetMapping("/receipt")
    Receipt receipt(@RequestParam String item, @RequestParam String total, @RequestParam String weight) {
        return new Receipt(1, new BigDecimal(total), Double.parseDouble(weight), List.of(new Line(Long.parseLong(item))));
    }

    @PutMapping("/receipt") Receipt keep(@RequestBody Receipt receipt) { return receipt; }
    @GetMapping("/count") long count(@RequestParam long from) { return from + 2; }
    @GetMapping("/loose") Map<String, Object> loose(@RequestParam String total) { return Map.of(total, new BigDecimal(total), "", 2e23); }

    @GetMapping("/ratio") double ratio(@RequestParam int part) { return part / 0.0; }
    @GetMapping("/gauge") Gauge gauge() { return new Gauge("NaN", Double.NaN, Map.of("a", List.of(Float.NEGATIVE_INFINITY, 1f))); }

    @GetMapping("/note") Note note() { return new Note("too long"); }
    @PutMapping("/note") void write(@Valid @RequestBody Note note) {}
    @GetMapping("/computed") Computed computed() { return new Computed(); }
    @PutMapping("/computed") void compute(@RequestBody Computed computed) {}

    @GetMapping(path = "/invoice", produces = "application/pdf")
    ResponseEntity<byte[]> invoice(@RequestParam Optional<String> name) {
        return ResponseEntity.ok()
                .header("Content-Disposition", ContentDisposition.attachment().filename(name.orElseThrow(), StandardCharsets.UTF_8).build().toString())
                .body(new byte[] {1, 2, 3});
    }

    @GetMapping(path = "/export", produces = "text/csv") String csv(@RequestParam Optional<String> row) { return row.orElseThrow(); }
    @GetMapping(path = "/export", produces = "application/json") List<String> rows() { return List.of("json"); }
    @GetMapping("/progress") SseEmitter progress() { throw new NoSuchElementException(); }

    @GetMapping(path = "/ticks", produces = "application/x-ndjson")
    Flux<Tick> ticks() { return Flux.just(new Tick(1, "}\"]", List.of(1)), new Tick(2, "{", List.of())); }

    @GetMapping("/names")
    List<String> names(@RequestParam Optional<String> constructor, @RequestHeader("toString") Optional<String> shown, @RequestParam("__proto__") Optional<String> parent) {
        return List.of(constructor.orElse("-"), shown.orElse("-"), parent.orElse("-"));
    }

    @PostMapping("/notes")
    ResponseEntity<Void> add(@RequestBody Note note, HttpServletRequest request) {
        return "Bearer 2".equals(request.getHeader("Authorization"))
                ? ResponseEntity.created(java.net.URI.create("/notes/" + note.text())).build()
                : ResponseEntity.status(401).build();
    }

    @PostMapping("/files")
    long upload(@RequestParam org.springframework.web.multipart.MultipartFile file) { return file.getSize(); }

    @GetMapping("/slow") void slow() throws InterruptedException { Thread.sleep(3000); }
}
