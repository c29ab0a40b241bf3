// Static typing writes the declared class alone, in type arguments and nested containers too.
@NullMarked sealed abstract class Animal permits Dog, Cat { public String name = "Rex"; }
final class Dog extends Animal { public int tricks = 2; }
final class Cat extends Animal { public int lives = 9; }

record Box<T>(T content) {}
record Farm(Box<Animal> boxed, List<List<Animal>> rows, Map<String, List<Animal>> pens) {}

@RestController
class ShopController {
    @GetMapping("/farm")
    Farm farm() {
        return new Farm(new Box<>(new Dog()), List.of(List.of(new Cat())), Map.of("a", List.of(new Dog())));
    }

    @GetMapping("/all") List<Animal> all() { return List.of(new Dog()); }
}
