defaults: &defaults
  propertyNamingStrategy: UPPER_CAMEL_CASE
  default_property_inclusion: always
spring:
  profiles:
    active: ${STAGE:live}
    group:
      live: [eu, wire]
  config.import: optional:file:.env[.properties], json.properties
  jackson:
    <<: *defaults
  datasource.password: "hunter2: #1"
shop.names: KEBAB_CASE
---
spring.config.activate.on-profile: "eu & !test"
spring.jackson.property-naming-strategy: ${shop.names:SNAKE_CASE}
---
spring.config.activate.on-profile: test
spring.jackson.property-naming-strategy: LOWER_CASE
