<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tieline</groupId>
    <artifactId>tieline-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tieline-agents</artifactId>
  <description>The master and facility agents, and the library entry point.</description>

  <dependencies>
    <dependency>
      <groupId>org.tieline</groupId>
      <artifactId>tieline-ontology</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tieline</groupId>
      <artifactId>tieline-solvers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tieline</groupId>
      <artifactId>tieline-platform-config</artifactId>
      <version>${project.version}</version>
    </dependency>
  <dependency>
      <groupId>org.tieline</groupId>
      <artifactId>tieline-solvers</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
