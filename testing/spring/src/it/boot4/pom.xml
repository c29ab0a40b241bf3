<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId><version>4.2.0</version><relativePath/></parent>
  <groupId>example</groupId><artifactId>boot4</artifactId><version>1</version>
  <dependencies>
    <dependency><groupId>dev.schematic</groupId><artifactId>schematic-annotations</artifactId><version>0.2.0</version><scope>provided</scope></dependency>
    <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-webmvc</artifactId></dependency>
    <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-webmvc-test</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-restclient</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-webtestclient</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.springframework</groupId><artifactId>spring-webflux</artifactId><scope>test</scope></dependency>
    <!-- docs/contract-tests.md -->
  </dependencies>
  <build>
    <plugins><plugin>
      <artifactId>maven-compiler-plugin</artifactId>
      <configuration>
        <compilerArgs><arg>-Aschematic.formats=typescript,client</arg></compilerArgs>
        <annotationProcessorPaths>
          <path><groupId>dev.schematic</groupId><artifactId>schematic-processor</artifactId><version>0.2.0</version></path>
        </annotationProcessorPaths>
      </configuration>
    </plugin></plugins>
  </build>
</project>
