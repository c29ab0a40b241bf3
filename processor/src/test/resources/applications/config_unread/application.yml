spring:
  jackson:
    default-property-inclusion: ${INCLUSION} # warning unread-configuration: -Aschematic.include
    time-zone: ${ZONE}
    serialization.indent-output: ${PRETTY}
    deserialization.fail-on-unknown-properties: ${STRICT}
