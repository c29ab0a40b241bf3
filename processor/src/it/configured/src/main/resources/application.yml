spring:
  jackson:
    property-naming-strategy: @naming@
