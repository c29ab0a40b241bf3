// A Lombok builder is used without one of its members, and nothing else makes the class.
import lombok.Builder;
import lombok.Value;

@Value
@Builder
class Voucher {
    String code;
    String renewal;
}

@RestController
@RequestMapping("/builder")
class BuilderController {
    @GetMapping("/voucher") Voucher voucher() { return Voucher.builder().code("SPRING").build(); }
}
