package app

import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.context.annotation.Bean
import org.springframework.web.bind.annotation.*
import com.fasterxml.jackson.annotation.JsonInclude
import org.springframework.core.MethodParameter
import org.springframework.http.MediaType
import org.springframework.http.converter.HttpMessageConverter
import org.springframework.http.server.*
import org.springframework.web.servlet.config.annotation.*
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice
//[3] import com.fasterxml.jackson.databind.PropertyNamingStrategies
//[4] import tools.jackson.databind.PropertyNamingStrategies
//[3] import com.fasterxml.jackson.databind.module.SimpleModule
//[4] import tools.jackson.databind.module.SimpleModule
//[3] import com.fasterxml.jackson.core.JsonGenerator
//[4] import tools.jackson.core.JsonGenerator
//[3] import com.fasterxml.jackson.databind.JsonSerializer as ValueSerializer
//[4] import tools.jackson.databind.ValueSerializer
//[3] import com.fasterxml.jackson.databind.SerializerProvider as SerializationContext
//[4] import tools.jackson.databind.SerializationContext
//[3] import com.fasterxml.jackson.module.kotlin.*
//[4] import tools.jackson.module.kotlin.*

@SpringBootApplication(proxyBeanMethods = false)
class Main : WebMvcConfigurer {
    private val texts = SimpleModule().apply {
        addSerializer(Long::class, AsText())
        addSerializer(Amount::class, AsText())
    }

    @Bean
    //[3] fun mapper() = jacksonObjectMapper { enable(KotlinFeature.NewStrictNullChecks) }.apply {
    //[3]     // It has the module already, so this one is passed over.
    //[3]     registerKotlinModule { enable(KotlinFeature.KotlinPropertyNameAsImplicitName) }
    //[3]     registerModule(texts)
    //[3]     propertyNamingStrategy = PropertyNamingStrategies.SNAKE_CASE
    //[3]     setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
    //[3] }
    //[4] fun mapper() = jsonMapper {
    //[4]     addModules(listOf(kotlinModule { disable(KotlinFeature.StrictNullChecks) }, texts))
    //[4]     propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
    //[4]     changeDefaultPropertyInclusion { it.withValueInclusion(JsonInclude.Include.NON_NULL) }
    //[4] }

    override fun configurePathMatch(configurer: PathMatchConfigurer) {
        configurer.addPathPrefix("/api") { it.isAnnotationPresent(RestController::class.java) }
    }
}

class AsText<T : Any> : ValueSerializer<T>() {
    override fun serialize(value: T, generator: JsonGenerator, context: SerializationContext) {
        generator.writeString("$value")
    }
}

@JvmInline
value class Amount(val value: Int) {
    override fun toString() = "$value c"
}

data class Item(val isOpen: Boolean, val shelfRows: List<List<String?>>, val note: String?, val id: Long? = 1) {
    val xCoord get() = 1
    val price get() = Amount(1)
}

data class Envelope<T>(val data: T)

@RestControllerAdvice(assignableTypes = [Shop::class])
class Wrapping : ResponseBodyAdvice<Any> {
    override fun supports(returned: MethodParameter, converter: Class<out HttpMessageConverter<*>>) = true

    override fun beforeBodyWrite(
        body: Any?,
        returned: MethodParameter,
        type: MediaType,
        converter: Class<out HttpMessageConverter<*>>,
        request: ServerHttpRequest,
        response: ServerHttpResponse,
    ) = body as? Envelope<*> ?: Envelope(body)
}

@RestController
class Shop {
    @PostMapping("/item")
    fun item(@RequestBody body: Item) = body
}
