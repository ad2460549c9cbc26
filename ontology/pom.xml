<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tieline</groupId>
    <artifactId>tieline-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tieline-ontology</artifactId>
  <description>Problems, results, the plan checker and the message vocabulary.</description>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>
</project>
