public interface Retired {}

@RestController class GoneController implements Retired { @GetMapping("/gone") int one() { return 1; } }

@RestController class DraftController { @GetMapping("/draft") int one() { return 1; } }

@Configuration @ComponentScan("app.old") class MoreConfiguration {}
