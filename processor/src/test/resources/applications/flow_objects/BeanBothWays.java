// One bean serves both ways. A constraint on one member makes all others nullable in responses too, though the only
// code that makes a response fills them with what cannot be null.
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;

class Crew {
    @NotBlank private String name;
    private List<String> badges;

    public Crew() {}

    Crew(String name, Set<String> earned) {
        this.name = name;
        this.badges = new ArrayList<>(earned);
    }

    public String getName() { return name; }
    public void setName(String name) { this.name = name; }
    public List<String> getBadges() { return badges; }
    public void setBadges(List<String> badges) { this.badges = badges; }
}

@RestController
@RequestMapping("/bean-both-ways")
class BeanBothWaysController {
    @PostMapping("/crew") void enrol(@Valid @RequestBody Crew crew) {}
    @GetMapping("/crew") Crew crew() { return new Crew("Larks", Set.of("knots")); }
}
