// An ordinary layered application. Only what can be null is typed so: the rest must not be widened.
import jakarta.persistence.*;
import java.util.stream.*;
import org.springframework.data.domain.*;
import org.springframework.data.jpa.repository.*;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Entity
class Baker {
    @Id @GeneratedValue Long id;
    @Column(nullable = false) String handle;
    String motto;
    String town;

    Baker() {}

    Baker(String handle) { this.handle = handle; }
}

interface Bakers extends JpaRepository<Baker, Long> {}

record Card(Long id, String handle, String shout, String motto, String town, String link, Instant seen, List<String> letters) {}

@Service
class Cards {
    private final Bakers bakers;

    Cards(Bakers bakers) { this.bakers = bakers; }

    Card add(String handle) { return card(bakers.save(new Baker(handle))); }
    Card one(long id) { return bakers.findById(id).map(this::card).orElseThrow(); }
    List<Card> all() { return bakers.findAll().stream().map(this::card).collect(Collectors.toList()); }

    private Card card(Baker baker) {
        return new Card(baker.id, baker.handle, baker.handle.trim().toUpperCase(Locale.ROOT), baker.motto,
                Objects.requireNonNullElse(baker.town, "unknown"), "/bakers/" + baker.id, Instant.now(), Arrays.asList(baker.handle.split("")));
    }
}

@RestController
@RequestMapping("/precise")
class PreciseController {
    private final Cards cards;

    PreciseController(Cards cards) { this.cards = cards; }

    @PostMapping("/bakers") Card add(@RequestParam String handle) { return cards.add(handle); }
    @GetMapping("/bakers/{id}") Card one(@PathVariable long id) { return cards.one(id); }
    @GetMapping("/bakers") List<Card> all() { return cards.all(); }
}
