package dev.schematic.sample.member;

import dev.schematic.sample.refusal.TakenException;
import jakarta.validation.Valid;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.web.SortDefault;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Who holds a card. They are kept in a database. */
@RestController
@RequestMapping("/api/members")
class MemberController {
    private final Members members;

    MemberController(Members members) {
        this.members = members;
    }

    @GetMapping
    Page<Member> list(@SortDefault("name") Pageable pageable) {
        return members.findAll(pageable);
    }

    @GetMapping("/{id}")
    Member get(@PathVariable long id) {
        return members.findById(id)
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND, "We have no such member."));
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Member add(@Valid @RequestBody Member form) {
        return save(new Member().takeFrom(form));
    }

    @PutMapping("/{id}")
    Member edit(@PathVariable long id, @Valid @RequestBody Member form) {
        return save(get(id).takeFrom(form));
    }

    private Member save(Member member) {
        if (members.findByEmailIgnoreCase(member.getEmail())
                .filter(holder -> !holder.getId().equals(member.getId()))
                .isPresent()) {
            throw new TakenException("email", "Another member has this address");
        }
        return members.save(member);
    }
}
