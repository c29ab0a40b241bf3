@RestController class Scanned { @GetMapping("/scanned") int one() { return 1; } }
