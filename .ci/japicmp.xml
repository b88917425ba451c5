<?xml version="1.0" encoding="UTF-8"?>
<!-- Fetches japicmp with its libraries, for .ci/compatibility. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.micropotts</groupId>
    <artifactId>micropotts</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>compatibility</artifactId>

  <dependencies>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
    </dependency>
  </dependencies>
</project>
