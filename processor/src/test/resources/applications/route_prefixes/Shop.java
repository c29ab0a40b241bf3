// Each controller gets the first prefix whose predicate takes it.
// select: application
import java.lang.annotation.*;
import java.util.function.Predicate;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.*;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.web.method.HandlerTypePredicate;
import org.springframework.web.servlet.config.annotation.*;

@Retention(RetentionPolicy.RUNTIME) @interface Staff {}

interface Reporting {}

@ConfigurationProperties("shop") record Prefixes(String partner, @DefaultValue("/old") String legacy) {}

@Configuration
@EnableConfigurationProperties(Prefixes.class)
class Paths implements WebMvcConfigurer {
    private final Prefixes prefixes;
    @Value("${shop.reports}") private String reports;

    Paths(Prefixes prefixes) { this.prefixes = prefixes; }

    @Override
    public void configurePathMatch(PathMatchConfigurer paths) {
        Predicate<Class<?>> legacy = type -> type.getSimpleName().startsWith("Legacy");
        paths.addPathPrefix("staff", HandlerTypePredicate.forAnnotation(Staff.class).and(legacy.negate()))
                .addPathPrefix(reports + "/{year}", HandlerTypePredicate.builder().basePackage("nowhere").assignableType(Reporting.class).build())
                .addPathPrefix(prefixes.legacy(), legacy)
                .addPathPrefix(prefixes.partner(), PartnerController.class::equals);
    }

    @Bean
    static WebMvcConfigurer more(org.springframework.core.env.Environment environment) {
        return new WebMvcConfigurer() {
            @Override
            public void configurePathMatch(PathMatchConfigurer paths) {
                paths.addPathPrefix(environment.getProperty("shop.unset", "${shop.reports}/extra"), type -> type == ExtraController.class);
            }
        };
    }
}

@RestController class ShopController { @GetMapping("/item") int item() { return 0; } }

@Staff @RestController class StoreController implements Reporting { @GetMapping("/item") int item() { return 1; } }

@RestController class ReportController implements Reporting { @GetMapping("/item") int item(@PathVariable int year) { return year; } }

@Staff @RestController class LegacyController { @GetMapping int item() { return 3; } }

@RestController @RequestMapping("item") class PartnerController { @GetMapping int item() { return 4; } }

@RestController class ExtraController { @GetMapping("/item") int item() { return 5; } }
