@RestController
public class CrateController {
    @Constant public static final int MOST_SLOTS = 24;
    public static final String PASSWORD = "unmarked";

    public record Crate(int freeSlots, List<@Nullable String> labels, @Nullable String note) {}

    public record Refusal(String reasonCode) {}

    @GetMapping("/crates/{number}")
    public Crate one(@PathVariable int number, @RequestParam List<String> labels) {
        if (number > 9) throw new NoSuchElementException();
        return new Crate(number, Arrays.asList(labels.get(0), null), null);
    }

    //[4] @GetMapping("/crates") public int count(@RequestParam @Nullable String shelf) { return shelf == null ? 0 : 1; }

    @RestControllerAdvice
    public static class Refusals {
        @ExceptionHandler(NoSuchElementException.class)
        @ResponseStatus(HttpStatus.NOT_FOUND)
        public Refusal missing() { return new Refusal("missing"); }
    }

    @Profile("never")
    @RestControllerAdvice
    public static class UnusedRefusals {
        @ExceptionHandler(IllegalStateException.class)
        @ResponseStatus(HttpStatus.CONFLICT)
        public int conflict() { return 1; }
    }
}
