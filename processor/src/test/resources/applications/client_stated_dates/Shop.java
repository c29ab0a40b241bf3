// A stated Date is decoded without the option, and an id of 64 bits is warned of.
import java.time.*;

record Visit(
        @Attribute(contract = "Date") Instant at, @Attribute(contract = "Date") List<LocalDate> days,
        @Attribute(contract = "Date") LocalDateTime local, @Attribute(contract = "Date") long millis, Instant plain) {}

@interface Tsid {}

class Row {
    @Tsid public Long id = 1L; // warning wide-id: Row.id
    @Tsid @JsonFormat(shape = JsonFormat.Shape.STRING) public Long code = 1L;
}

@RestController
class ShopController {
    @PostMapping("/visits") Visit visit(@RequestBody Visit visit) { return visit; }
    @PostMapping("/spelt") String spelt(@RequestBody Visit visit) { return visit.toString(); }
    @GetMapping("/row") Row row() { return new Row(); }
}
