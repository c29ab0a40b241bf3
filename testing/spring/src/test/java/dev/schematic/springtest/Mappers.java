package dev.schematic.springtest;

import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.fasterxml.jackson.module.paramnames.ParameterNamesModule;
import dev.schematic.springtest.mapper.ApplicationMappers;
import dev.schematic.springtest.mapper.MapperView;

/** Real mappers, set up as Spring Boot does. */
final class Mappers {
    private Mappers() {}

    static JsonMapper.Builder version2() {
        return JsonMapper.builder()
                .addModules(new Jdk8Module(), new JavaTimeModule(), new ParameterNamesModule())
                .disable(
                        SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
                        SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS,
                        SerializationFeature.FAIL_ON_EMPTY_BEANS)
                .disable(MapperFeature.DEFAULT_VIEW_INCLUSION);
    }

    static tools.jackson.databind.json.JsonMapper.Builder version3() {
        return tools.jackson.databind.json.JsonMapper.builder();
    }

    static MapperView standard(int version) {
        return ApplicationMappers.viewOf(
                version == 2 ? version2().build() : version3().build());
    }
}
