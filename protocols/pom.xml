<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lcdtrace</groupId>
    <artifactId>lcdtrace-parent</artifactId>
    <version>1.2.0</version>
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

  <build>
    <plugins>
      <!-- The waveform synthesizer is test code that protocols and decoder share. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/../protocols/src/synth/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
