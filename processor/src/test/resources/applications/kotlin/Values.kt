package app

import com.fasterxml.jackson.annotation.*
import org.springframework.http.ResponseEntity
import org.springframework.web.bind.annotation.*
import kotlin.time.Duration

@JvmInline
value class Cents(val value: Int)

@JvmInline
value class Sku(val value: String)

@JvmInline
value class Remark(val value: String?)

@JvmInline
value class Tags(val value: List<String?>)

@JvmInline
value class Nested(private val sku: Sku)

@JvmInline
value class Holder<T>(val value: T)

@JvmInline
value class Label(val value: Int) {
    @JsonValue
    fun text() = "L$value"
}

data class Priced(
    val price: Cents,
    val discount: Cents?,
    val sku: Sku,
    val other: Sku?,
    val remark: Remark,
    val tags: Tags,
    val nested: Nested,
    val line: Holder<Line>,
    val history: List<Cents?>,
    val bySku: Map<Sku, Cents>,
    val stock: UInt,
    val fee: Cents = Cents(5),
) {
    var tip: Cents = Cents(0)
    val total: Cents get() = Cents(price.value + fee.value)
}

data class Renamed(
    @JsonProperty("on_parameter") val a: Cents,
    @get:JsonProperty("on_getter") val b: Cents,
    @field:JsonProperty("on_field") val c: Sku,
    @JsonProperty("plain") val d: String,
)

class Odd(val isSold: Sku, val URL: Sku)

class Sparse(
    @get:JsonInclude(JsonInclude.Include.NON_NULL) val remark: Remark,
    @get:JsonInclude(JsonInclude.Include.NON_EMPTY) val sku: Sku,
    @get:JsonInclude(JsonInclude.Include.NON_DEFAULT) val price: Cents,
    @get:JsonInclude(JsonInclude.Include.NON_NULL) val fee: Cents,
)

class Widened(val label: Label, val time: Duration)

data class Search(val sku: Sku, val least: Cents = Cents(0))

@RestController
class Values {
    @PostMapping("/priced")
    fun priced(@RequestBody body: Priced) = body

    @PostMapping("/renamed")
    fun renamed(@RequestBody body: Renamed) = body

    @GetMapping("/odd")
    fun odd() = Odd(Sku("a"), Sku("b"))

    @GetMapping("/sparse")
    fun sparse() = Sparse(Remark(null), Sku(""), Cents(0), Cents(0))

    @GetMapping("/widened")
    fun widened() = Widened(Label(1), Duration.ZERO)

    @GetMapping("/price/{sku}")
    fun price(@PathVariable sku: Sku, @RequestParam least: Cents, @RequestParam most: Cents?) = most ?: least

    @GetMapping("/search")
    fun search(search: Search) = search

    @PostMapping("/cents")
    fun cents(@RequestBody body: Cents): Cents? = body

    @PostMapping("/tags")
    fun tags(@RequestBody body: Tags) = body

    @PostMapping("/skus")
    fun skus(@RequestBody body: List<Sku>) = body

    @GetMapping("/sku")
    fun sku() = Sku("a")

    @GetMapping("/remark")
    fun remark() = Remark("r")

    @GetMapping("/sku/later")
    suspend fun skuLater() = Sku("a")

    @GetMapping("/sku/entity")
    fun skuEntity() = ResponseEntity.ok(Sku("a"))

    @GetMapping("/label")
    fun label() = Label(1)

    @GetMapping("/loose")
    fun loose(@RequestParam sku: Sku): Map<String, Any?> = mapOf("sku" to sku, "length" to sku.value.length)
}
