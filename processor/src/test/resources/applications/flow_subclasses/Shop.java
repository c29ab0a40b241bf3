// A subclass without a type id is listed where the code can send it.
class Person { public String name = "Ada"; }

class Employee extends Person { public int grade = 3; }

class Item { public String code = "a"; }

class Bundle extends Item { public int count = 2; }

class Voucher extends Item { public int value = 5; }

record Line(Item item) {}

@RestController
class ShopController {
    @GetMapping("/plain") Person plain() { return new Person(); }
    @GetMapping("/staff") Person staff() { return new Employee(); }
    @GetMapping("/all") List<Person> all() { return List.of(new Person(), new Employee()); }
    @PostMapping("/echo") Person echo(@RequestBody Person person) { return person; }
    @GetMapping("/line") Line line() { return new Line(new Bundle()); }
}
