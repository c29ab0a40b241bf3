// boot: 4
// Each call names the API version that leads to its handler.
@RestController
class ShopController {
    @GetMapping("/lamp") int oldest() { return 0; }
    @GetMapping(path = "/lamp", version = "1.2") int fixed() { return 1; }
    @GetMapping(path = "/lamp", version = "1.10+") int baseline() { return 2; }
    @GetMapping("/name") String unversioned() { return "any"; }
}

@RestController
@RequestMapping(path = "/lamp", version = "3")
class NewController {
    @GetMapping int newest() { return 3; }
    @PostMapping(version = "1") int add(@RequestBody List<Integer> watts) { return watts.size(); }
}
