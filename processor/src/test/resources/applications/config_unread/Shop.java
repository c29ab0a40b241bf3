// What may change the JSON and cannot be followed gets one message at its line: an error, where it may change every type. What cannot change it gets none.
//[3] import org.springframework.boot.autoconfigure.jackson.Jackson2ObjectMapperBuilderCustomizer;
//[4] import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
//[3] import com.fasterxml.jackson.core.JsonGenerator;
//[4] import tools.jackson.core.JsonGenerator;
//[3] import com.fasterxml.jackson.databind.DeserializationFeature;
//[4] import tools.jackson.databind.DeserializationFeature;
//[3] import com.fasterxml.jackson.databind.PropertyNamingStrategies;
//[4] import tools.jackson.databind.PropertyNamingStrategies;
//[3] import com.fasterxml.jackson.databind.SerializationFeature;
//[4] import tools.jackson.databind.SerializationFeature;
//[3] import com.fasterxml.jackson.databind.module.SimpleModule;
//[4] import tools.jackson.databind.module.SimpleModule;
//[3] import com.fasterxml.jackson.databind.ser.std.StdSerializer;
//[4] import tools.jackson.databind.ser.std.StdSerializer;

record Tree(List<Tree> children) {}

record Forest(Tree first, Tree second) {}

class TreeWriter extends StdSerializer<Tree> {
    TreeWriter() { super(Tree.class); }

    //[3] @Override public void serialize(Tree tree, JsonGenerator out, com.fasterxml.jackson.databind.SerializerProvider context) throws java.io.IOException {
    //[4] @Override public void serialize(Tree tree, JsonGenerator out, tools.jackson.databind.SerializationContext context) {
        out.writeRawValue(tree.toString());
    }
}

@Configuration
class Json {
    @Bean
    SimpleModule trees() {
        return new SimpleModule()
                .addSerializer(new TreeWriter()); // warning custom-serializer: Tree is written by TreeWriter
    }

    @Bean
    //[3] Jackson2ObjectMapperBuilderCustomizer customizer(org.springframework.core.env.Environment environment) {
    //[4] JsonMapperBuilderCustomizer customizer(org.springframework.core.env.Environment environment) {
        return builder -> {
            if (environment.containsProperty("debug")) {
                //[3] builder.featuresToEnable(SerializationFeature.INDENT_OUTPUT, DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
                //[4] builder.enable(SerializationFeature.INDENT_OUTPUT).enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
                builder.propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE); // error unread-configuration: -Aschematic.naming
            }
            builder.annotationIntrospector(introspector()); // error unread-configuration: annotationIntrospector
        };
    }

    //[3] private static com.fasterxml.jackson.databind.AnnotationIntrospector introspector() { return null; }
    //[4] private static tools.jackson.databind.AnnotationIntrospector introspector() { return null; }
}

@RestController
class ShopController {
    @GetMapping("/forest") Forest forest() { throw new IllegalStateException(); }
}
