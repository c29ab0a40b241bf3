package dev.schematic.endpoints;

import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.service.annotation.HttpExchange;
import org.springframework.web.service.annotation.PostExchange;

@HttpExchange(url = "/exchange", accept = MediaType.APPLICATION_JSON_VALUE)
interface ExchangeApi {
    @PostExchange(url = "/{id}", contentType = "text/markdown")
    Note rename(@PathVariable long id, @RequestBody String text);
}
