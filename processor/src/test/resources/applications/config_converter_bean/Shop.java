// A converter bean with a mapper subclass, serializers for subclasses of what is declared, and constraints on ids that are text.
//[3] import com.fasterxml.jackson.core.JsonGenerator;
//[4] import tools.jackson.core.JsonGenerator;
//[3] import com.fasterxml.jackson.databind.module.SimpleModule;
//[4] import tools.jackson.databind.module.SimpleModule;
//[3] import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
//[4] import tools.jackson.databind.ser.std.ToStringSerializer;
//[3] import com.fasterxml.jackson.databind.ser.std.StdSerializer;
//[4] import tools.jackson.databind.ser.std.StdSerializer;
//[3] import com.fasterxml.jackson.databind.ObjectMapper;
//[3] import com.fasterxml.jackson.databind.SerializerProvider;
//[3] import org.springframework.http.converter.json.MappingJackson2HttpMessageConverter;
//[4] import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
//[4] import tools.jackson.databind.SerializationContext;
//[4] import tools.jackson.databind.json.JsonMapper;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;

@SuppressWarnings("rawtypes")
class PageWriter extends StdSerializer<PageImpl> {
    PageWriter() { super(PageImpl.class); }

    //[3] @Override public void serialize(PageImpl page, JsonGenerator out, SerializerProvider context) throws java.io.IOException {
    //[3]     out.writeStartObject();
    //[3]     out.writeObjectField("items", page.getContent());
    //[3]     out.writeFieldName("total");
    //[3]     out.writeNumber(page.getTotalElements());
    //[3]     out.writeEndObject();
    //[4] @Override public void serialize(PageImpl page, JsonGenerator out, SerializationContext context) {
    //[4]     out.writeStartObject().writePOJOProperty("items", page.getContent());
    //[4]     out.writeName("total").writeNumber(page.getTotalElements()).writeEndObject();
    }
}

final class Modules {
    static SimpleModule create() {
        return new SimpleModule().addSerializer(Long.class, ToStringSerializer.instance).addSerializer(new PageWriter());
    }
}

//[3] class ShopMapper extends ObjectMapper {
//[3]     ShopMapper() {
//[3]         super();
//[3]         this.findAndRegisterModules();
//[3]         registerModule(Modules.create());
//[3]         setVisibility(getSerializationConfig().getDefaultVisibilityChecker().withFieldVisibility(JsonAutoDetect.Visibility.ANY));
//[3]     }
//[3] }

@Configuration
class Json {
    @Bean
    //[3] MappingJackson2HttpMessageConverter converter() {
    //[3]     return new MappingJackson2HttpMessageConverter(new ShopMapper());
    //[4] JacksonJsonHttpMessageConverter converter() {
    //[4]     return new JacksonJsonHttpMessageConverter(JsonMapper.builder().addModule(Modules.create())
    //[4]             .changeDefaultVisibility(checker -> checker.withFieldVisibility(JsonAutoDetect.Visibility.ANY)).build());
    }
}

class Stock {
    private Number amount = 1L;
}

record Move(@NotNull @Min(1) Long id) {} // warning unchecked-constraint: @Min on Move.id

@RestController
class ShopController {
    @GetMapping("/word") String word() { return "say \"when\""; }
    @GetMapping("/stock") Page<Stock> stock() { return new PageImpl<>(List.of(new Stock())); }
    @PostMapping("/move") Move move(@Valid @RequestBody Move move) { return move; }
}
