package dev.schematic.processor.read.java.code.library;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;

class HttpStatusesTest {
    @Test
    void eachConstantHasSpringsNumber() {
        for (HttpStatus status : HttpStatus.values()) {
            assertWithMessage(status.name())
                    .that(HttpStatuses.of(status.name()))
                    .isEqualTo(status.value());
        }
    }

    @Test
    void eachFactoryHasTheStatusThatItBuilds() throws Exception {
        List<Method> factories = Stream.of(ResponseEntity.class.getMethods())
                .filter(method -> Modifier.isStatic(method.getModifiers()) && method.getParameterCount() == 0)
                .toList();
        assertThat(factories).isNotEmpty();
        for (Method factory : factories) {
            ResponseEntity<?> built = ((ResponseEntity.HeadersBuilder<?>) factory.invoke(null)).build();
            assertWithMessage(factory.getName())
                    .that(HttpStatuses.ofFactory(factory.getName()))
                    .isEqualTo(built.getStatusCode().value());
        }
    }
}
