spring.data.web:
  pageable:
    serialization-mode: via-dto
    page-parameter: p
    sizeParameter: limit
    prefix: x_
    qualifier-delimiter: "-"
    one-indexed-parameters: true
  sort.sort-parameter: order
