package dev.schematic.sample;

import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** A real Spring Boot server on a free port of the loopback address. */
final class Server implements AutoCloseable {
    private final ConfigurableApplicationContext context;

    Server(Class<?> application) {
        context = SpringApplication.run(
                application,
                "--server.port=0",
                "--server.shutdown=immediate",
                "--spring.main.banner-mode=off",
                "--logging.level.root=error");
    }

    String url() {
        return "http://127.0.0.1:" + context.getEnvironment().getRequiredProperty("local.server.port");
    }

    @Override
    public void close() {
        context.close();
    }
}
