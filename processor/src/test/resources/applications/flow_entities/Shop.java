// What JPA loads and stores. Each other file is one case.
// boot: 3
// uses: org.springframework.boot:spring-boot-starter-data-jpa com.h2database:h2 com.fasterxml.jackson.datatype:jackson-datatype-hibernate6
