// boot: 4
// A version in the path is no argument, where the mapping has one.
@RestController
@RequestMapping("/api/{version}")
class ShopController {
    @GetMapping(path = "/lamp/{id}", version = "1") int first(@PathVariable int id) { return id; }
    @GetMapping(path = "/lamp/{id}", version = "2") String second(@PathVariable String version, @PathVariable int id) { return version + id; }
    @GetMapping("/name") String unversioned() { return "any"; }
}
