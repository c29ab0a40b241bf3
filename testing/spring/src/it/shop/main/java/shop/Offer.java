package shop;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Offer.Sale.class, name = "sale"),
    @JsonSubTypes.Type(value = Offer.Loan.class, name = "loan")
})
public sealed interface Offer {
    record Sale(int priceInCents) implements Offer {}

    record Loan(int days) implements Offer {}
}
