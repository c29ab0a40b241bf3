// Ordinary set-up that has mappers in it, none of which writes a response, gets no warning.
// processors: org.projectlombok:lombok
//[3] import com.fasterxml.jackson.databind.ObjectMapper;
//[4] import tools.jackson.databind.ObjectMapper;
//[3] import com.fasterxml.jackson.databind.DeserializationFeature;
//[4] import tools.jackson.databind.DeserializationFeature;
//[3] import com.fasterxml.jackson.databind.PropertyNamingStrategies;
//[4] import tools.jackson.databind.PropertyNamingStrategies;
//[3] import com.fasterxml.jackson.databind.SerializationFeature;
//[4] import tools.jackson.databind.SerializationFeature;
//[3] import com.fasterxml.jackson.databind.json.JsonMapper;
//[4] import tools.jackson.databind.json.JsonMapper;
//[3] import com.fasterxml.jackson.core.JsonParser;
//[4] import tools.jackson.core.JsonParser;
//[3] import com.fasterxml.jackson.databind.DeserializationContext;
//[4] import tools.jackson.databind.DeserializationContext;
//[3] import com.fasterxml.jackson.databind.deser.std.StdDeserializer;
//[4] import tools.jackson.databind.deser.std.StdDeserializer;
//[3] import com.fasterxml.jackson.databind.module.SimpleModule;
//[4] import tools.jackson.databind.module.SimpleModule;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.StringHttpMessageConverter;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestTemplate;
import org.springframework.web.servlet.config.annotation.CorsRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration
@lombok.RequiredArgsConstructor
@SuppressWarnings("removal")
class Web implements WebMvcConfigurer {
    private final Audit audit;

    @Override public void addCorsMappings(CorsRegistry registry) { registry.addMapping("/**"); }

    @Override
    public void extendMessageConverters(List<HttpMessageConverter<?>> converters) {
        converters.removeIf(converter -> converter.getClass().getName().contains("Xml"));
        converters.stream().filter(StringHttpMessageConverter.class::isInstance).map(StringHttpMessageConverter.class::cast)
                .forEach(converter -> converter.setDefaultCharset(java.nio.charset.StandardCharsets.UTF_8));
        converters.add(0, new org.springframework.http.converter.ByteArrayHttpMessageConverter());
    }

    @Bean
    RestTemplate partner() {
        JsonMapper mapper = JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build();
        //[3] return new RestTemplate(List.of(new org.springframework.http.converter.json.MappingJackson2HttpMessageConverter(mapper)));
        //[4] return new RestTemplate(List.of(new org.springframework.http.converter.json.JacksonJsonHttpMessageConverter(mapper)));
    }
}

@Configuration
class Trimming {
    @Bean
    SimpleModule trimmer() {
        return new SimpleModule().addDeserializer(String.class, new StdDeserializer<String>(String.class) {
            //[3] @Override public String deserialize(JsonParser in, DeserializationContext context) throws java.io.IOException {
            //[4] @Override public String deserialize(JsonParser in, DeserializationContext context) {
                return in.getValueAsString().strip();
            }
        });
    }
}

@Component
@lombok.RequiredArgsConstructor
class Audit {
    private static final ObjectMapper LOG = JsonMapper.builder().enable(SerializationFeature.WRAP_ROOT_VALUE).build();

    private final ObjectMapper mapper;
    private String greeting;

    @jakarta.annotation.PostConstruct
    void start() throws Exception {
        java.util.Objects.requireNonNull(mapper);
        org.springframework.util.Assert.notNull(mapper, "mapper");
        //[3] mapper.disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES).setTimeZone(TimeZone.getDefault());
        greeting = mapper.writerWithDefaultPrettyPrinter().with(SerializationFeature.WRAP_ROOT_VALUE).writeValueAsString(List.of());
        mapper.reader().with(DeserializationFeature.UNWRAP_ROOT_VALUE);
        mapper.createObjectNode().put("a", 1);
        count(3);
    }

    private int count(int n) { return n == 0 ? 0 : count(n - 1) + count(n - 1); }
}

record Person(String firstName, Long id, Instant seen) {}

@RestController
class ShopController {
    @PostMapping("/person") Person person(@RequestBody Person person) { return person; }
}

/** Boot still makes its own mapper beside one that is no default candidate. */
@Configuration
class Export {
    @Bean(defaultCandidate = false)
    JsonMapper exportMapper() { return JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.UPPER_CAMEL_CASE).build(); }
}
