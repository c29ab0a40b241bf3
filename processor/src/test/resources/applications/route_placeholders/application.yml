spring.profiles.active: summer
shop:
  version: v3
  root: /rest/${shop.version}
  sale: /winter-sale
  owned: /of/{owner}
  filter: q
---
spring.config.activate.on-profile: summer
shop.sale: /summer-sale
