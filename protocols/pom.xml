<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lcdtrace</groupId>
    <artifactId>lcdtrace-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>lcdtrace-protocols</artifactId>
  <description>Internal: buses, instruction sets and emulators.</description>

  <dependencies>
    <dependency>
      <groupId>org.lcdtrace</groupId>
      <artifactId>lcdtrace-timing</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
