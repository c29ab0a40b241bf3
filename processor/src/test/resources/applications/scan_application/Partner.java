package other.partner.api.v1;

@org.springframework.web.bind.annotation.RestController
class PartnerController { @org.springframework.web.bind.annotation.GetMapping("/partner") int one() { return 1; } }
