<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lcdtrace</groupId>
    <artifactId>lcdtrace-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>lcdtrace-timing</artifactId>
  <description>Internal: limits, three-way verdicts and the datasheet tables.</description>

  <dependencies>
    <dependency>
      <groupId>org.lcdtrace</groupId>
      <artifactId>lcdtrace-traces</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
