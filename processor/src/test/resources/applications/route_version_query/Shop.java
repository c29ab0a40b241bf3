// boot: 4
// Only the stated versions are supported, so a baseline is called with the next of them.
import org.springframework.web.servlet.config.annotation.*;

@Configuration
class Versions implements WebMvcConfigurer {
    @Override
    public void configureApiVersioning(ApiVersionConfigurer versions) {
        versions.useQueryParam("v").detectSupportedVersions(false).addSupportedVersions("1", "2");
    }
}

@RestController
class ShopController {
    @GetMapping("/lamp") int oldest() { return 0; }
    @GetMapping(path = "/lamp", version = "1.5+") int baseline(@RequestParam int watts) { return watts; }
}
