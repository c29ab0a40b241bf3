// What a step of a Mono writes counts, and so does a step that fails before it writes.

class StepAccount {
    public String name = "Ann";
    public String password = "secret";
}

class StepReport {
    public String state;
}

@RestController
@RequestMapping("/steps")
class ReactorStepsController {
    @GetMapping("/cleared")
    reactor.core.publisher.Mono<StepAccount> cleared() {
        return reactor.core.publisher.Mono.just(new StepAccount()).doOnSuccess(account -> account.password = null);
    }

    @GetMapping("/recovered")
    reactor.core.publisher.Mono<StepReport> recovered(@RequestParam String count) {
        StepReport report = new StepReport();
        return reactor.core.publisher.Mono.just(count).map(text -> {
            report.state = "read " + Integer.parseInt(text);
            return report;
        }).onErrorReturn(report);
    }
}
