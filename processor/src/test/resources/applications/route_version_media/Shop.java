// boot: 4
// uses: org.springframework.boot:spring-boot-starter-webflux
// A version in a media type leaves the choice of the answer's media type as it is.
@RestController
class ShopController {
    @GetMapping(path = "/lamp", version = "1") List<Integer> first() { return List.of(1); }
    @GetMapping(path = "/lamp", version = "2", produces = "text/plain") String second() { return "two"; }
    @DeleteMapping("/lamp") void unversioned() {}
}
