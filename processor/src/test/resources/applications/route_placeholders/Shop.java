// The placeholders of mappings take their values from the files.
@RestController
@RequestMapping("${shop.root}/lamps")
class ShopController {
    @GetMapping("/{id}") int one(@PathVariable int id) { return id; }
    @GetMapping("${shop.sale:/unused}") int sale() { return 2; }
    @GetMapping("${shop.unset:/usual}") int usual() { return 3; }
    @GetMapping("${shop.owned}") String owned(@PathVariable String owner, @RequestParam("${shop.filter}") String text) { return owner + text; }
}
