// Each direction is typed by its own code: a deserializer need not mirror the serializer beside it.
// boot: 4
import tools.jackson.core.*;
import tools.jackson.databind.*;
import tools.jackson.databind.annotation.*;
import tools.jackson.databind.module.SimpleModule;

@JsonSerialize(using = MoneyWriter.class)
@JsonDeserialize(using = MoneyReader.class)
record Money(int cents) {}

class MoneyWriter extends ValueSerializer<Money> {
    @Override public void serialize(Money money, JsonGenerator out, SerializationContext context) { out.writeString(money.cents() + " ct"); }
}

class MoneyReader extends ValueDeserializer<Money> {
    @Override public Money deserialize(JsonParser in, DeserializationContext context) { return new Money(in.getIntValue()); }
}

class Stars extends ValueSerializer<Integer> {
    @Override public void serialize(Integer count, JsonGenerator out, SerializationContext context) {
        if (count == null) {
            out.writeBoolean(false);
        } else {
            out.writeString("*".repeat(count));
        }
    }
}

@JsonSerialize(using = SizeWriter.class)
enum Size { SMALL, LARGE }

class SizeWriter extends ValueSerializer<Size> {
    @Override public void serialize(Size size, JsonGenerator out, SerializationContext context) { out.writeBoolean(size == Size.LARGE); }
}

record Weight(int grams) {}

record Colour(String name) {}

@Configuration
class Json {
    @Bean
    SimpleModule units() {
        return new SimpleModule()
                .addSerializer(Weight.class, new ValueSerializer<Weight>() {
                    @Override public void serialize(Weight weight, JsonGenerator out, SerializationContext context) { out.writeString(weight.grams() + " g"); }
                })
                .addDeserializer(Weight.class, new ValueDeserializer<Weight>() {
                    @Override public Weight deserialize(JsonParser in, DeserializationContext context) { return new Weight(in.getIntValue()); }
                })
                .addSerializer(Colour.class, tools.jackson.databind.ser.std.ToStringSerializer.instance)
                .addDeserializer(Colour.class, new ValueDeserializer<Colour>() { // warning custom-deserializer: Colour is read by
                    @Override public Colour deserialize(JsonParser in, DeserializationContext context) { return new Colour(context.readTree(in).path("name").asString()); }
                });
    }
}

record Offer(
        @NonNull Money price,
        @NonNull Weight weight,
        @NonNull Colour colour,
        @NonNull Size size,
        @JsonSerialize(using = Stars.class) int rating,
        @JsonSerialize(using = Stars.class, nullsUsing = Stars.class) @Nullable Integer earlier) {}

@RestController
class ShopController {
    @PostMapping("/offers") Offer save(@RequestBody Offer offer) { return offer; }
}
