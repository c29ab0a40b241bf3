//[3] import com.fasterxml.jackson.databind.module.SimpleModule;
//[3] import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
//[4] import tools.jackson.databind.module.SimpleModule;
//[4] import tools.jackson.databind.ser.std.ToStringSerializer;

@org.springframework.boot.autoconfigure.AutoConfiguration
public class JsonSetup {
    @Bean SimpleModule longsAsText() { return new SimpleModule("longs").addSerializer(Long.class, ToStringSerializer.instance); }
}
