package dev.schematic.sample.branch;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The building itself. {@link Branch} is generated from contracts/branch.json, as its front-end type is. */
@RestController
class BranchController {
    @GetMapping("/api/branch")
    Branch get() {
        return new Branch("Harbour Street Library", new BranchHours("09:00", "18:00"), null);
    }
}
