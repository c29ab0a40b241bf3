spring:
  config.import: "optional:file:./secrets.yml"
  jackson:
    time-zone: UTC
    locale: en
    serialization: { indent-output: true, fail-on-empty-beans: false }
    deserialization.fail-on-unknown-properties: true
    mapper.accept-case-insensitive-enums: true
  data.web.pageable.max-page-size: 50
