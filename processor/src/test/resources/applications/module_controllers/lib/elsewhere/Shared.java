@Schematic record Shared(int shareCount) {
    @Constant static final List<String> UNITS = List.of("kg", "t");
}

record Unmarked(int secret) {}

@RestController class OutsideController { @GetMapping("/outside") int one() { return 1; } }
