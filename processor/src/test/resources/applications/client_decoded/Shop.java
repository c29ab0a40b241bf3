// What is decoded goes through Jackson and comes back as it was.
// options: decode=bigint,decimal,date formats=typescript,zod,query
import java.time.*;
import org.springframework.format.annotation.DateTimeFormat;
import reactor.core.publisher.Flux;

record Values(
        long id, BigInteger big, BigDecimal total, double weight, int count,
        Instant at, OffsetDateTime offset, ZonedDateTime zoned, Date legacy,
        @JsonFormat(shape = JsonFormat.Shape.NUMBER) Instant seconds, @JsonFormat(shape = JsonFormat.Shape.NUMBER) Date millis,
        String text, LocalDate day, LocalDateTime local) {}

record Box<T>(T value, List<T> more, Map<String, T> byName) {}

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({@JsonSubTypes.Type(value = Card.class, name = "card"), @JsonSubTypes.Type(value = Cash.class, name = "cash")})
sealed interface Payment {}

record Card(long amount, Instant at) implements Payment {}

record Cash(BigDecimal amount, String at) implements Payment {}

@JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
@JsonSubTypes({@JsonSubTypes.Type(Small.class), @JsonSubTypes.Type(Large.class)})
sealed interface Parcel {}

record Small(int size, String label) implements Parcel {}

record Large(long size, BigDecimal fee) implements Parcel {}

@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonPropertyOrder({"name", "id"})
record Pair(String name, long id) {}

record Order(
        Box<Long> ids, Box<Box<Instant>> times, Box<Integer> counts, Map<Long, BigDecimal> prices,
        List<Payment> payments, List<Parcel> parcels, Pair pair, @Nullable Order previous) {}

record Limited(@Min(1) @Max(9007199254740993L) long id, @DecimalMin("0.1") @Digits(integer = 20, fraction = 2) BigDecimal total, @Past Instant at) {}

record Late(long id, Instant until) {}

class Filter {
    private Long id;
    public Long getId() { return id; }
    public void setId(Long id) { this.id = id; }
}

@RestController
class ShopController {
    @PostMapping("/values") List<Values> values(@RequestBody List<Values> all) { return all; }
    @PostMapping("/spelt") String spelt(@RequestBody Values one) { return one.id() + " " + one.total() + " " + one.at() + " " + one.seconds(); }
    @PostMapping("/orders") Order order(@RequestBody Order order) { return order; }
    @PostMapping("/limited") void limited(@Valid @RequestBody Limited limited) {}
    @GetMapping("/offset") OffsetDateTime offset(@RequestParam String text) { return OffsetDateTime.parse(text); }
    @GetMapping(path = "/ids", produces = "application/x-ndjson") Flux<Long> ids() { return Flux.just(1L, Long.MAX_VALUE); }

    @GetMapping("/find/{id}")
    String find(@PathVariable long id, @RequestParam List<Long> among, @RequestHeader BigDecimal total, @RequestParam Instant from,
            @RequestParam OffsetDateTime to, @RequestParam @DateTimeFormat(iso = DateTimeFormat.ISO.DATE_TIME) Date since, Filter filter) {
        return id + " " + among + " " + total + " " + from + " " + to.toInstant() + " " + since.getTime();
    }

    @GetMapping("/late") void late() { throw new IllegalStateException(); }

    @ExceptionHandler(IllegalStateException.class)
    @ResponseStatus(HttpStatus.CONFLICT)
    Late refuse() { return new Late(Long.MIN_VALUE, Instant.EPOCH); }
}
