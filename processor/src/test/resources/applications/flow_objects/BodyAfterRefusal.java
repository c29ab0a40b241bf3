// A path on which the handler answers with an error does not make a member optional. One on which it succeeds does.

class Signup {
    public String name;
    public String password;
    public String coupon;
    public String card;
}

record Verdict(int code, String text) {
    static Verdict error(String text) { return new Verdict(500, text); }
}

@org.springframework.stereotype.Service
class Signups {
    Verdict add(Signup form) {
        if ("root".equals(form.name)) {
            return Verdict.error("taken");
        } else if (form.coupon != null) {
            return new Verdict(0, form.password.trim());
        }
        return new Verdict(0, form.password.trim());
    }
}

@RestController
@RequestMapping("/after-refusal")
class BodyAfterRefusalController {
    @org.springframework.beans.factory.annotation.Autowired Signups signups;

    @PostMapping("/wrapped") Verdict wrapped(@RequestBody Signup form) { return signups.add(form); }

    @PostMapping("/status")
    ResponseEntity<Verdict> status(@RequestBody Signup form) {
        if ("root".equals(form.name)) return ResponseEntity.status(409).build();
        int length = form.password.length();
        if ("free".equals(form.coupon)) return ResponseEntity.ok(new Verdict(length, "free"));
        return ResponseEntity.ok(new Verdict(length, form.card.trim()));
    }
}
