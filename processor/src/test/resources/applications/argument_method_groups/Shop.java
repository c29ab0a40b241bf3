// Once a parameter has a constraint, Spring validates the whole call in the groups of the method's @Validated.
import org.springframework.validation.annotation.Validated;

interface Create {}

class Lamp {
    @NotBlank(groups = Create.class) public String name;
    @NotNull public Integer watts;
}

@RestController
class ShopController {
    @PostMapping("/shelves/{shelf}")
    @Validated(Create.class)
    void whole(@PathVariable @Min(value = 1, groups = Create.class) int shelf, @Valid @RequestBody Lamp lamp) {}

    @PostMapping("/items")
    @Validated(Create.class)
    void byItems(@RequestParam List<@Min(1) Integer> shelf, @Valid @RequestBody Lamp lamp) {}

    @PostMapping("/lamps")
    @Validated(Create.class)
    void alone(@Valid @RequestBody Lamp lamp) {}
}
