// A starter's controllers are in the client where Spring registers them, and the scan's packages come from the files.
// springdoc's own controllers and beans raise no message, and are no part of the API.
//[3] // uses: org.springdoc:springdoc-openapi-starter-webmvc-ui:2.8.17
import org.springframework.boot.autoconfigure.SpringBootApplication;

@Schematic
@platform.EnableAudit
@SpringBootApplication(scanBasePackages = "${shop.base}.web", excludeName = "platform.Excluded")
class Main {
    @Bean platform.Clock ownClock() { return new platform.Clock(); }
}
