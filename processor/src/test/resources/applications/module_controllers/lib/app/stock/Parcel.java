@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
public abstract class Parcel {
    @JsonTypeName("fragile") public static class Fragile extends Parcel { public int layers = 2; }
    @JsonTypeName("bulky") public static class Bulky extends Parcel { public int meters; }
}
