package dev.schematic.endpoints;

import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;

abstract class CrudController<T, K> {
    @PutMapping("/{id}")
    Map<K, T> save(@PathVariable K id, @RequestBody T value) {
        return Map.of(id, value);
    }

    @GetMapping("/first")
    abstract T first();
}
