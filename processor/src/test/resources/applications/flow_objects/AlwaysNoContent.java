// A handler whose only success is 204 never gives its declared body, so the type must not offer one.

record Kite(String colour) {}

@RestController
@RequestMapping("/always-no-content")
class AlwaysNoContentController {
    @PutMapping("/kite")
    ResponseEntity<Kite> dye(@RequestBody Kite kite) {
        if (kite.colour().isEmpty()) return ResponseEntity.notFound().build();
        return ResponseEntity.status(204).body(kite);
    }
}
