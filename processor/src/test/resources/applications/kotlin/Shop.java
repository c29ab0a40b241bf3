// uses: org.jetbrains.kotlin:kotlin-stdlib:2.3.21 org.jetbrains.kotlin:kotlin-reflect:2.3.21 org.jetbrains.kotlinx:kotlinx-coroutines-reactor
//[3] // uses: com.fasterxml.jackson.module:jackson-module-kotlin
//[4] // uses: tools.jackson.module:jackson-module-kotlin
// warns: Label Duration Routes.plain

/** Java beside Kotlin. */
@RestController
class Mixed {
    @PostMapping("/mixed")
    Line line(@RequestBody Line line) {
        return line;
    }

    @GetMapping("/damaged")
    Damaged damaged() {
        return new Damaged();
    }
}

@kotlin.Metadata(d1 = "not metadata")
class Damaged { // warning foreign-class: metadata cannot be read
    public int size;
}
