package dev.schematic.endpoints;

import org.springframework.web.bind.annotation.RestController;

@RestController
class NoteController extends CrudController<Note, Long> implements NoteApi {
    @Override
    Note first() {
        return Note.FIRST;
    }

    @Override
    public int count(int start) {
        return start + 1;
    }
}
