package dev.schematic.endpoints;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

@RequestMapping("/notes")
interface NoteApi {
    @GetMapping("/count")
    int count(@RequestParam("from") int start);
}
