spring.jackson.default-property-inclusion: NON-NULL
#[3] spring.jackson.serialization.WRITE_DURATIONS_AS_TIMESTAMPS: on
#[4] spring.jackson.datatype.datetime.WRITE_DURATIONS_AS_TIMESTAMPS: on
