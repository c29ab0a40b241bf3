record User(String name) {}

record Unused(int secret) {}

@RestController
class UserController {
    @GetMapping("/user") User one() { return new User("Ada"); }

    @RestController static class Nested { @GetMapping("/nested") int one() { return 1; } }
}
