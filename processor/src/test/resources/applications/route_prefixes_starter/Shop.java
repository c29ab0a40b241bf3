// A starter gives prefixes by package, from its properties, on a handler mapping of its own.
// select: application
@RestController class ShopController { @GetMapping("/item") int item() { return 0; } }
