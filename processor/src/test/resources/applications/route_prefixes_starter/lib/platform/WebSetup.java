import java.util.function.Predicate;
import org.springframework.boot.autoconfigure.AutoConfiguration;
//[3] import org.springframework.boot.autoconfigure.web.servlet.WebMvcRegistrations;
//[4] import org.springframework.boot.webmvc.autoconfigure.WebMvcRegistrations;
import org.springframework.boot.context.properties.*;
import org.springframework.util.AntPathMatcher;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

@AutoConfiguration
@EnableConfigurationProperties(WebSetup.Apis.class)
public class WebSetup {
    public static class Api {
        private String prefix;
        private final String packages;

        Api(String prefix, String packages) { this.prefix = prefix; this.packages = packages; }

        public String getPrefix() { return prefix; }
        public void setPrefix(String prefix) { this.prefix = prefix; }
    }

    @ConfigurationProperties(prefix = "platform")
    public static class Apis {
        private final Api adminApi = new Api("/admin", "**.admin.**");
        private final Api mobileApi = new Api("/mobile", "*.mobile.**");

        public Api getAdminApi() { return adminApi; }
        public Api getMobileApi() { return mobileApi; }
    }

    @Bean
    WebMvcRegistrations registrations(Apis apis) {
        return new WebMvcRegistrations() {
            @Override
            public RequestMappingHandlerMapping getRequestMappingHandlerMapping() {
                AntPathMatcher matcher = new AntPathMatcher(".");
                Map<String, Predicate<Class<?>>> prefixes = new LinkedHashMap<>();
                for (Api api : List.of(apis.getAdminApi(), apis.getMobileApi())) {
                    prefixes.put(api.getPrefix(), type -> matcher.match(api.packages, type.getPackage().getName()));
                }
                RequestMappingHandlerMapping mapping = new RequestMappingHandlerMapping();
                mapping.setPathPrefixes(prefixes);
                return mapping;
            }
        };
    }
}
