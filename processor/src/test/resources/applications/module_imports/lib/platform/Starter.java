import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.*;

@AutoConfiguration
class Starter {
    @Bean @ConditionalOnProperty("platform.on") On on() { return new On(); }
    @Bean @ConditionalOnProperty(prefix = "platform", name = "off") Off off() { return new Off(); }
    @Bean @ConditionalOnMissingBean(Clock.class) Replaced replaced() { return new Replaced(); }
    @Bean @ConditionalOnClass(name = "no.such.Library") Lacking lacking() { return new Lacking(); }

    @Configuration
    static class Inner { @Bean Nested nested() { return new Nested(); } }
}

@AutoConfiguration @org.springframework.context.annotation.Import(Gone.class) class Excluded {}
@AutoConfiguration @org.springframework.context.annotation.Import(Gone.class) class ExcludedByKey {}
@AutoConfiguration @org.springframework.context.annotation.Import(Gone.class) class Unlisted {}

@RestController class On { @GetMapping("/on") int one() { return 1; } }
@RestController class Nested { @GetMapping("/nested") int one() { return 1; } }
@RestController class Off { @GetMapping("/off") int one() { return 1; } }
@RestController class Replaced { @GetMapping("/replaced") int one() { return 1; } }
@RestController class Lacking { @GetMapping("/lacking") int one() { return 1; } }
@RestController class Gone { @GetMapping("/gone") int one() { return 1; } }
