package dev.schematic.endpoints;

import org.springframework.web.bind.annotation.RestController;

@RestController
class ExchangeController implements ExchangeApi {
    @Override
    public Note rename(long id, String text) {
        return new Note(id, text);
    }
}
