package dev.schematic.endpoints;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.SliceImpl;
import org.springframework.data.web.PagedModel;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;

/** Results whose JSON does not follow from their members alone. */
@RestController
@RequestMapping("/shape")
class ShapeController {
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    sealed interface Pet {}

    @JsonTypeName("cat")
    record Cat(int lives) implements Pet {}

    sealed interface Tool {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonTypeName("saw")
    record Saw(int teeth) implements Tool {}

    record Report(Page<Note> notes, ProblemDetail problem) {}

    @GetMapping("/page")
    Page<Note> page(Pageable pageable) {
        return new PageImpl<>(List.of(Note.FIRST), pageable, 9);
    }

    @GetMapping("/slice")
    Slice<Note> slice(Pageable pageable) {
        return new SliceImpl<>(List.of(Note.FIRST), pageable, true);
    }

    @GetMapping("/paged-model")
    PagedModel<Note> pagedModel(Pageable pageable) {
        return new PagedModel<>(page(pageable));
    }

    @GetMapping("/report")
    Report report() {
        ProblemDetail problem = ProblemDetail.forStatus(404);
        problem.setProperty("by", 7);
        return new Report(new PageImpl<>(List.of()), problem);
    }

    @GetMapping("/pets")
    List<Pet> pets() {
        return List.of(new Cat(9));
    }

    @GetMapping("/page-of-pets")
    PagedModel<Pet> pageOfPets() {
        return new PagedModel<>(new PageImpl<>(pets()));
    }

    @GetMapping("/flux-of-pets")
    Flux<Pet> fluxOfPets() {
        return Flux.fromIterable(pets());
    }

    @GetMapping("/optional-pet")
    Optional<Pet> optionalPet() {
        return Optional.of(new Cat(9));
    }

    @GetMapping("/tool")
    Tool tool() {
        return new Saw(40);
    }

    @GetMapping("/tools")
    List<Tool> tools() {
        return List.of(tool());
    }
}
