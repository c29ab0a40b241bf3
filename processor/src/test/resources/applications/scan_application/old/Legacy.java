@RestController
class LegacyController {
    @GetMapping("/legacy") int one() { return 1; }
    @GetMapping("/hidden") @io.swagger.v3.oas.annotations.Hidden int hidden() { return 1; }
}

@io.swagger.v3.oas.annotations.Hidden @RestController class InternalController { @GetMapping("/internal") int one() { return 1; } }

@Schematic @io.swagger.v3.oas.annotations.Hidden @RestController class NamedController { @GetMapping("/named") int one() { return 1; } }

@org.springframework.stereotype.Controller class PageController { @GetMapping("/") String home() { return "home"; } }
