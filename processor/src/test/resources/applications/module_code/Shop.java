// Code counts in any module: a starter's serializer, a resolver, and what returns null behind an interface.
// select: application
import app.core.*;

record Order(Long id) {}

@RestController
class ShopController {
    private final Shelves shelves;

    ShopController(Shelves shelves) { this.shelves = shelves; }

    @GetMapping("/order") Order order() { return new Order(1874512390123456789L); }
    @GetMapping("/found") Shelves.Book found(@RequestParam int number) { return shelves.find(number); }
    @GetMapping("/required") Shelves.Book required() { return shelves.require(1); }
    @GetMapping("/empty") ResponseEntity<Shelves.Book> empty() { return Answers.of(shelves.find(2)); }
    @GetMapping("/me") String me(Caller caller, @RequestParam int times) { return caller.name().repeat(times); }
}
