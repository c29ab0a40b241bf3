spring.data.web:
  pageable: { serialization-mode: via-dto, size-parameter: limit }
  sort.sort-parameter: by
