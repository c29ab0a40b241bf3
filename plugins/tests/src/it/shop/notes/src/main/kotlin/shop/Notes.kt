package shop

import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.web.bind.annotation.*

@SpringBootApplication
open class NotesApplication

data class Note(val text: String, val tags: List<String?>, val isPinned: Boolean = false)

@RestController
class NoteController {
    @PostMapping("/notes")
    fun add(@RequestBody note: Note) = Receipt(note)
}
