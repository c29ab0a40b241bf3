// MSW answers the client as the server would, and the manual's recipes for other libraries work.
// options: formats=zod,query,msw decode=bigint,date
// arguments: --spring.web.resources.static-locations=file:${user.dir}/
// manual: middleware.md constraints.md
// browser: chromium
import org.springframework.data.domain.*;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.web.multipart.MultipartFile;
import reactor.core.publisher.Flux;

@Configuration
@org.springframework.data.web.config.EnableSpringDataWebSupport
class Web implements org.springframework.web.servlet.config.annotation.WebMvcConfigurer {
    @Override
    public void addArgumentResolvers(List<org.springframework.web.method.support.HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new org.springframework.data.web.OffsetScrollPositionHandlerMethodArgumentResolver());
    }
}

enum Genre { NOVEL, POEM }

record Book(long id, @NotBlank String title, Instant added, @JsonFormat(shape = JsonFormat.Shape.NUMBER) Instant seen, @Nullable @Size(min = 2) String note) {}

record Missing(long id) {}

class Range {
    private Integer from;
    public Integer getFrom() { return from; }
    public void setFrom(Integer from) { this.from = from; }
}

class Filter {
    private Range range;
    private List<Range> gaps;
    private Map<String, Integer> scores;
    public Range getRange() { return range; }
    public void setRange(Range range) { this.range = range; }
    public List<Range> getGaps() { return gaps; }
    public void setGaps(List<Range> gaps) { this.gaps = gaps; }
    public Map<String, Integer> getScores() { return scores; }
    public void setScores(Map<String, Integer> scores) { this.scores = scores; }
}

@RestController
@RequestMapping("/books")
class BookController {
    private static final Book EMMA = new Book(1, "Emma", Instant.EPOCH, Instant.EPOCH, null);

    @GetMapping("/{id}") Book one(@PathVariable long id) { return Optional.of(EMMA).filter(book -> book.id() == id).orElseThrow(); }
    @GetMapping("/newest") Optional<Book> newest() { return Optional.empty(); }
    @GetMapping(path = "/newest", params = "short=yes") String title() { return ""; }
    @GetMapping(path = "/newest", produces = "text/csv") String csv() { return ""; }
    @PostMapping @ResponseStatus(HttpStatus.CREATED) Book add(@Valid @RequestBody Book book) { return book; }
    @DeleteMapping("/{id}") @ResponseStatus(HttpStatus.NO_CONTENT) void remove(@PathVariable long id) {}
    @GetMapping("/files/{*path}") byte[] file(@PathVariable String path) { return new byte[0]; }
    @PostMapping("/covers") void cover(@RequestPart Book book, @RequestPart MultipartFile image, @RequestParam List<Integer> sizes) {}
    @GetMapping(path = "/lines", produces = "application/x-ndjson") Flux<Book> lines() { return Flux.empty(); }
    @GetMapping("/events") Flux<ServerSentEvent<Book>> events() { return Flux.empty(); }

    @GetMapping
    Page<Book> search(@RequestParam("q") String text, @RequestParam List<Genre> genres, @RequestParam boolean lent, @RequestParam Instant since,
            @RequestHeader("X-Ids") List<Long> ids, Filter filter, Pageable pageable) {
        return Page.empty();
    }

    @GetMapping("/numbers")
    Window<Integer> numbers(OffsetScrollPosition position) {
        int first = position == null || position.isInitial() ? 0 : (int) position.getOffset() + 1;
        List<Integer> some = java.util.stream.IntStream.range(first, Math.min(first + 2, 5)).boxed().toList();
        return Window.from(some, ScrollPosition::offset, first + 2 < 5);
    }

    @ExceptionHandler(NoSuchElementException.class)
    @ResponseStatus(HttpStatus.NOT_FOUND)
    Missing missing() { return new Missing(0); }
}
