platform:
  mobile-api:
    prefix: /m
