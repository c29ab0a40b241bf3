package app

import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.context.annotation.Bean
import org.springframework.web.bind.annotation.*
//[3] import org.springframework.boot.autoconfigure.jackson.Jackson2ObjectMapperBuilderCustomizer
//[4] import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer
//[3] import com.fasterxml.jackson.databind.PropertyNamingStrategies
//[4] import tools.jackson.databind.PropertyNamingStrategies
//[3] import com.fasterxml.jackson.module.kotlin.*
//[4] import tools.jackson.module.kotlin.*

@SpringBootApplication(proxyBeanMethods = false)
class Main {
    @Bean
    fun kotlin() = KotlinModule.Builder()
        .configure(KotlinFeature.KotlinPropertyNameAsImplicitName, true)
        .enable(KotlinFeature.NullIsSameAsDefault)
        .build()

    @Bean
    //[3] fun names() = Jackson2ObjectMapperBuilderCustomizer {
    //[4] fun names() = JsonMapperBuilderCustomizer {
        it.propertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE)
    }
}

@JvmInline
value class Mark(val value: String)

data class Item(val xCoord: Int, val isSold: Mark, internal val shelfName: String = "top") {
    @get:JvmName("getOther")
    val ownName get() = 1
}

@RestController
class Shop {
    @PostMapping("/item")
    fun item(@RequestBody body: Item) = body
}
