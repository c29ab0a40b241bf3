<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>example</groupId><artifactId>shop</artifactId><version>1</version></parent>
  <artifactId>orders</artifactId>
  <dependencies>
    <dependency><groupId>example</groupId><artifactId>platform</artifactId><version>1</version></dependency>
  </dependencies>
</project>
