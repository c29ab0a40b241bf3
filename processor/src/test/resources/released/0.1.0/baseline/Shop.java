import org.springframework.data.domain.*;
import org.springframework.data.web.*;
import org.springframework.format.annotation.*;

record Signup(String name, @Nullable String nickname) {}
@JsonIgnoreProperties(ignoreUnknown = true) record Note(String text, @Nullable String colour, @Nullable Boolean pinned) {}
record Booking(@JsonFormat(pattern = "yyyy-MM-dd HH:mm") LocalDateTime at) {}
record Receipt(@JsonFormat(pattern = "MM/yyyy") List<LocalDate> days, Date printed) {}
record Offer(int percent) {}

@RestController
class ShopController {
    @PostMapping("/signups") void signUp(@RequestBody Signup signup) {}
    @PostMapping("/notes") void note(@RequestBody Note note) {}
    @PostMapping("/bookings") void book(@RequestBody Booking booking) {}
    @GetMapping("/receipt") Receipt receipt() { return new Receipt(List.of(), new Date()); }
    @GetMapping("/since") void since(@RequestParam LocalDate since) {}
    @GetMapping("/on/{day}") void on(@PathVariable @DateTimeFormat(pattern = "MMddyyyy") LocalDate day) {}
    @GetMapping("/top") void top(@RequestParam(defaultValue = "20") int limit) {}
    @PostMapping(path = "/form", consumes = "application/x-www-form-urlencoded") void form(@RequestParam(defaultValue = "en") String language) {}
    @GetMapping("/cart") void cart(@CookieValue String session) {}
    @GetMapping("/me") void me(@RequestHeader("Authorization") String token) {}
    @GetMapping(path = "/stock", version = "1") void stock() {}
    @GetMapping("${shop.base:/old}/about") void about() {}
    @GetMapping("/open") void open() {}
    @GetMapping("/pages") void pages(Pageable pageable) {}
    @GetMapping("/news") void news(@PageableDefault(size = 30, sort = "date") Pageable pageable) {}
    @GetMapping("/offer") ResponseEntity<Offer> offer() { return ResponseEntity.ok(new Offer(5)); }
    @GetMapping("/retired") ResponseEntity<Offer> retired() { return ResponseEntity.status(HttpStatus.GONE).build(); }
}
