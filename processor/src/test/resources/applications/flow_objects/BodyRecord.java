// A record that requires some members has said that the others are optional, and a PATCH changes only what it is given.
import jakarta.validation.Valid;
import jakarta.validation.constraints.*;

record NewTask(@NotBlank String title, @Size(max = 9) String note, Integer points) {}

record Change(String title, Integer points) {}

record Task(String title, String note) {}

@RestController
@RequestMapping("/body-record")
class BodyRecordController {
    @PostMapping("/tasks") Task add(@Valid @RequestBody NewTask task) { return new Task(task.title(), task.note()); }
    @PatchMapping("/tasks") void change(@RequestBody Change change) {}
}
