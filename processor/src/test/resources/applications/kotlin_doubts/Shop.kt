package app

import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.context.annotation.Bean
import org.springframework.web.bind.annotation.*
import tools.jackson.core.JsonGenerator
import tools.jackson.databind.*
import tools.jackson.databind.module.SimpleModule
import tools.jackson.module.kotlin.*

@SpringBootApplication(proxyBeanMethods = false)
class Main {
    @Bean
    fun kotlin() = kotlinModule {
        configure(KotlinFeature.StrictNullChecks, System.getenv("STRICT") != null) // error unread-configuration: StrictNullChecks
        enable(KotlinFeature.valueOf(System.getenv("FEATURE"))) // error unread-configuration: which feature
    }

    @Bean
    fun texts(kind: kotlin.reflect.KClass<Any>) = SimpleModule().addSerializer(kind, Silent()) // error unread-configuration: which type
}

class Silent : ValueSerializer<Any>() {
    override fun serialize(value: Any, generator: JsonGenerator, context: SerializationContext) {}
}

@RestController
class Shop {
    @GetMapping("/pair")
    fun pair() = "a" to 1
}
