package app

import com.fasterxml.jackson.annotation.*
import dev.schematic.Constant
import jakarta.validation.Valid
import jakarta.validation.constraints.NotBlank
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.flowOf
import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.http.ResponseEntity
import org.springframework.web.bind.annotation.*

@SpringBootApplication
open class Main

data class Line(val sku: String, val note: String?)

data class Order(
    val id: String,
    val lines: List<Line>,
    val tags: List<String?>,
    val byShelf: Map<String, List<Line?>>,
    val codes: Array<String?>,
    val isOpen: Boolean = true,
    val currency: String = "EUR",
    val copies: Int = 1,
    val coupon: String? = null,
) {
    constructor(id: String) : this(id, listOf(), listOf(), mapOf(), arrayOf())

    val size: Int get() = lines.size
}

data class Single(val name: String)

data class Defaults(val name: String = "none", val limit: Int = 3)

class Names(val xCoord: String = "x", val isText: String = "t", var isOn: Boolean = false, private val secret: String = "s") {
    val URL: String get() = secret
    internal val inner: String get() = "i"

    fun isValid() = true
}

data class Annotated(
    @JsonProperty("on_parameter") val a: String,
    @field:JsonProperty("on_field") val b: String,
    @get:JsonProperty("on_getter") val c: String,
    @get:JsonIgnore val d: String = "d",
    @JsonProperty(required = true) val e: String = "e",
)

data class Checked(@field:NotBlank val seen: String?, @param:NotBlank val unseen: String?)

class Mutable {
    lateinit var name: String
    var city: String = "Oslo"
    var note: String? = null
}

open class Box<T>(val item: T, val spare: T?)

class Notes : Box<String?>(null, null)

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
sealed interface Payment {
    data class Card(val number: String) : Payment

    @JsonTypeName("cash")
    data object Cash : Payment
}

enum class Size { S, M }

class Made private constructor(val text: String) {
    companion object {
        @JvmStatic
        @JsonCreator
        fun of(@JsonProperty("raw") raw: String, suffix: String = "", marks: List<String?>?) = Made(raw + suffix)
    }
}

class Code private constructor(@get:JsonValue val text: String) {
    companion object {
        @JvmStatic
        @JsonCreator
        fun of(number: Int) = Code("c$number")
    }
}

data class Unseen(val text: String) {
    companion object {
        @JsonCreator
        fun of(@JsonProperty("raw") raw: String) = Unseen(raw)
    }
}

class Parsed(raw: String) {
    val length = raw.length
}

data class Creations(val made: Made, val code: Code, val unseen: Unseen, val parsed: Parsed)

data class Filter(val text: String, val page: Int = 0, val sort: String = "id", val size: Size? = null)

@Constant
object Limits {
    const val MAX_LINES = 20
    val CURRENCIES = listOf("EUR", "NOK")
    val ONE = listOf(1)
    val NONE = emptyList<String>()
    val SIZES = setOf(Size.S, Size.M, Size.S)
    val RATES = mapOf("EUR" to 1, "NOK" to 11, "EUR" to 2)
    internal const val INNER = "i"
    private val HIDDEN = listOf("h")
}

class Paging {
    @Constant
    companion object {
        const val PAGE_SIZE = 10
        val ORDERS = mapOf("id" to listOf("asc", null))
    }
}

class Texts {
    companion object {
        @Constant
        const val GREETING = "hi"
    }
}

@Constant
const val TOP = "top"

@RestController
class Bodies {
    @PostMapping("/order")
    fun order(@RequestBody body: Order) = body

    @PostMapping("/single")
    fun single(@RequestBody body: Single) = body

    @PostMapping("/defaults")
    fun defaults(@RequestBody body: Defaults) = body

    @PostMapping("/names")
    fun names(@RequestBody body: Names) = body

    @PostMapping("/annotated")
    fun annotated(@RequestBody body: Annotated) = body

    @PostMapping("/checked")
    fun checked(@Valid @RequestBody body: Checked) = body

    @PostMapping("/mutable")
    fun mutable(@RequestBody body: Mutable) = body

    @PostMapping("/payment")
    fun payment(@RequestBody body: Payment): Payment = body

    @PostMapping("/creations")
    fun creations(@RequestBody body: Creations) = body

    @GetMapping("/box")
    fun box(): Box<Line> = Box(Line("a", null), null)

    @GetMapping("/notes")
    fun notes() = Notes()

    @GetMapping("/pair")
    fun pair(): Pair<String, Int?> = "a" to null
}

@RestController
class Handlers {
    @GetMapping("/find")
    fun find(
        @RequestParam text: String,
        @RequestParam shelf: String?,
        @RequestParam limit: Int = 5,
        @RequestParam(required = false) needed: String,
    ): List<String?> = listOf(text, shelf, "$limit", needed)

    @GetMapping("/filter")
    fun filter(filter: Filter) = filter

    @GetMapping("/later/{sku}")
    suspend fun later(@PathVariable sku: String, @RequestParam note: String = "n"): List<Line?> {
        delay(1)
        return listOf(Line(sku, note), null)
    }

    @GetMapping("/maybe")
    suspend fun maybe(@RequestParam sku: String?): Line? = sku?.let { Line(it, null) }

    @GetMapping("/entity")
    suspend fun entity(): ResponseEntity<Line> = ResponseEntity.ok(Line("e", null))

    @GetMapping("/absent")
    fun absent(@RequestParam sku: String?): Line? = sku?.let { Line(it, null) }

    @GetMapping("/flow")
    fun flow(): Flow<Line> = flowOf(Line("a", null), Line("b", "c"))

    @PostMapping("/quiet")
    suspend fun quiet() = delay(1)

    @PostMapping("/unit")
    fun unit(): ResponseEntity<Unit> = ResponseEntity.noContent().build()

    @GetMapping("/hidden")
    internal fun hidden() = Single("h")
}
