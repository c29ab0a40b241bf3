@RestController class LegacyController { @GetMapping("/legacy") int one() { return 1; } }
