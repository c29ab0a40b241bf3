package dev.schematic.endpoints;

import dev.schematic.SchematicSource;
import java.util.Arrays;
import java.util.List;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;

/** A server with one endpoint of each kind. Most answer with what they were given. */
@SpringBootApplication(proxyBeanMethods = false, exclude = DataSourceAutoConfiguration.class)
@SchematicSource(packages = "dev.schematic.endpoints", exclude = BodyController.Upload.class)
public class EndpointsApplication {
    private EndpointsApplication() {}

    /** What a handler received, in order. */
    static List<Object> echo(Object... values) {
        return Arrays.asList(values);
    }
}
