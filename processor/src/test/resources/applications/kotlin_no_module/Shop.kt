package app

import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.context.annotation.Bean
import org.springframework.web.bind.annotation.*
import com.fasterxml.jackson.annotation.JsonProperty
//[3] import com.fasterxml.jackson.module.paramnames.ParameterNamesModule
//[3] import org.springframework.http.converter.json.Jackson2ObjectMapperBuilder
//[4] import tools.jackson.databind.json.JsonMapper

@SpringBootApplication(proxyBeanMethods = false)
class Main {
    @Bean
    //[3] fun mapper(): com.fasterxml.jackson.databind.ObjectMapper = Jackson2ObjectMapperBuilder().modules(ParameterNamesModule()).build()
    //[4] fun mapper() = JsonMapper()
}

@JvmInline
value class Grams(val value: Int)

data class Item(@JsonProperty("title") val name: String, val note: String?, val city: String = "Oslo")

class Shown(val isOpen: Boolean, val isText: String, val history: List<Grams>, val weight: Grams)

class Preset(var name: String = "none", var isOn: Boolean = false)

@RestController
class Shop {
    @PostMapping("/item")
    fun item(@RequestBody body: Item) = body

    @PostMapping("/preset")
    fun preset(@RequestBody body: Preset) = body

    @GetMapping("/shown")
    fun shown() = Shown(true, "t", listOf(Grams(1)), Grams(2))
}
