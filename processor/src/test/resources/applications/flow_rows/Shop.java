// Rows of MyBatis and a mapper of MapStruct.
// boot: 3
// uses: org.mybatis.spring.boot:mybatis-spring-boot-starter:3.0.5 com.h2database:h2 org.mapstruct:mapstruct:1.6.3 org.apache.commons:commons-lang3
// processors: org.mapstruct:mapstruct-processor:1.6.3
