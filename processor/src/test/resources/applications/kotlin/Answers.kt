package app

import kotlinx.coroutines.*
import org.springframework.context.annotation.Bean
import org.springframework.context.annotation.Configuration
import org.springframework.http.HttpStatus
import org.springframework.http.ResponseEntity
import org.springframework.stereotype.Service
import org.springframework.web.bind.annotation.*
import org.springframework.web.servlet.function.router

class SoldOut(val sku: String) : RuntimeException()

data class Refusal(val sku: String, val hint: String?)

@RestControllerAdvice
class Refusals {
    @ExceptionHandler
    fun soldOut(cause: SoldOut) = ResponseEntity.status(HttpStatus.CONFLICT).body(Refusal(cause.sku, null))
}

@Service
class Shelf {
    suspend fun find(sku: String): Line? {
        delay(1)
        return if (sku == "gone") throw SoldOut(sku) else Line(sku, null).takeIf { sku != "none" }
    }
}

data class Verdict(val text: String) {
    companion object {
        fun error(text: String) = Verdict(text)
    }
}

class Wish {
    var sku: String? = null
}

@RestController
class Answers(private val shelf: Shelf) {
    @PostMapping("/wish")
    fun wish(@RequestBody wish: Wish): Verdict {
        val sku = wish.sku ?: return Verdict.error("no sku")
        return Verdict(sku)
    }

    @GetMapping("/take")
    suspend fun take(@RequestParam sku: String): ResponseEntity<Line> {
        val line = shelf.find(sku) ?: return ResponseEntity.notFound().build()
        delay(1)
        return ResponseEntity.status(201).body(line)
    }

    @GetMapping("/elsewhere")
    suspend fun elsewhere(): ResponseEntity<Line> = withContext(Dispatchers.IO) { ResponseEntity.ok(Line("a", null)) }

    @GetMapping("/unseen")
    suspend fun unseen(): ResponseEntity<Line> = withTimeout(60_000) { ResponseEntity.ok().build() }

    @GetMapping("/summary")
    suspend fun summary(@RequestParam full: Boolean): Map<String, Any?> {
        val summary = mutableMapOf<String, Any?>("count" to 1)
        if (full) {
            summary["names"] = listOf("a", "b").map { it.uppercase() }
        }
        return summary
    }

    @GetMapping("/filled")
    suspend fun filled(): Map<String, Any?> {
        val filled = mutableMapOf<String, Any?>("count" to 1)
        coroutineScope {
            launch {
                delay(1)
                filled["count"] = "many"
            }
        }
        return filled
    }
}

@Configuration(proxyBeanMethods = false)
class Routes {
    @Bean
    fun plain() = router { GET("/plain") { ok().body("plain") } }
}
