// boot: 4
// Only the stated versions are supported, so a baseline is called with the next of them.
@RestController
class ShopController {
    @GetMapping("/lamp") int oldest() { return 0; }
    @GetMapping(path = "/lamp", version = "1.5+") int baseline(@RequestParam int watts) { return watts; }
}
