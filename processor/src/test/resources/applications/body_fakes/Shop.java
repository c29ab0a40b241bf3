// Jackson reads each fake body and Hibernate Validator passes it. What a fake cannot know, it demands.
// options: formats=typescript,client,fake
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.*;
import java.time.format.DateTimeFormatter;
//[3] import com.fasterxml.jackson.datatype.jsr310.deser.LocalTimeDeserializer;
//[4] import tools.jackson.databind.ext.javatime.deser.LocalTimeDeserializer;
//[3] import com.fasterxml.jackson.databind.module.SimpleModule;
//[4] import tools.jackson.databind.module.SimpleModule;

record Texts(
        @JsonFormat(pattern = "dd.MM.yyyy") LocalDate day,
        @JsonFormat(pattern = "yyyy-MM-dd HH:mm:ss", timezone = "GMT+8") Date legacy,
        @JsonFormat(pattern = "d MMMM yyyy 'um' HH:mm", locale = "de") List<LocalDateTime> spelt,
        @JsonFormat(pattern = "yyyy-MM-dd'T'HH:mmXXX") Optional<OffsetDateTime> offset,
        @JsonFormat(shape = JsonFormat.Shape.STRING) long count,
        @JsonFormat(shape = JsonFormat.Shape.STRING) @Min(500) int large,
        @JsonFormat(shape = JsonFormat.Shape.STRING) boolean open,
        java.net.URL link, java.net.URI place, Currency currency, Locale locale, ZoneId zone, ZoneOffset shift, Year year,
        java.sql.Date sqlDay, java.sql.Time sqlTime, java.nio.charset.Charset charset,
        Map<LocalDate, Integer> byDay, Map<UUID, String> byId) {}

/** The server's locale decides the month's name, and code decides the form of a time. */
record Unknowable(@JsonFormat(pattern = "d MMMM yyyy") LocalDate day, LocalTime time, String note) {}

@Retention(RetentionPolicy.RUNTIME) @Constraint(validatedBy = InOrder.Check.class)
@interface InOrder {
    String message() default "";
    Class<?>[] groups() default {};
    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<InOrder, Stay> {
        @Override public boolean isValid(Stay stay, ConstraintValidatorContext context) { return stay.to() - stay.from() == 7; }
    }
}

@Retention(RetentionPolicy.RUNTIME) @Constraint(validatedBy = Twice.Check.class)
@interface Twice {
    String message() default "";
    Class<?>[] groups() default {};
    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<Twice, Object> {
        @Override public boolean isValid(Object value, ConstraintValidatorContext context) {
            if (!(value instanceof Secret)) return String.valueOf(value).matches("(.+)\\1");
            var bean = new org.springframework.beans.DirectFieldAccessor(value);
            return Objects.equals(bean.getPropertyValue("secret"), bean.getPropertyValue("again"));
        }
    }
}

@InOrder record Stay(int from, int to, String guest) {} // warning unchecked-constraint: left out

@Twice record Secret(String secret, String again) {} // warning unchecked-constraint: left out

record Split(int left, int right, @Twice String code, String note) { // warning unchecked-constraint: left out
    @AssertTrue public boolean isWhole() { return left + right == 1000; }
}

@Configuration
class Json {
    @Bean
    SimpleModule times() {
        return new SimpleModule().addDeserializer(LocalTime.class, new LocalTimeDeserializer(DateTimeFormatter.ofPattern("HH['h'mm][:mm:ss]")));
    }
}

@RestController
class ShopController {
    @PostMapping("/texts") void texts(@Valid @RequestBody Texts body) {}
    @PostMapping("/unknowable") Unknowable unknowable(@RequestBody Unknowable body) { return body; }
    @PostMapping("/stay") Stay stay(@Valid @RequestBody Stay body) { return body; }
    @PostMapping("/secret") void secret(@Valid @RequestBody Secret body) {}
    @PostMapping("/split") void split(@Valid @RequestBody Split body) {}
}
