<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kutta</groupId>
    <artifactId>kutta</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.kutta.launcher</artifactId>
  <name>Kutta launcher</name>

  <dependencies>
    <dependency>
      <groupId>org.kutta</groupId>
      <artifactId>org.kutta.embed</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.kutta</groupId>
      <artifactId>org.kutta.testkit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.kutta</groupId>
      <artifactId>org.kutta.server</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline</artifactId>
      <version>3.13.2</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>kutta</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.kutta.runtime.cli.Main</mainClass>
              <addClasspath>true</addClasspath>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
            <manifestEntries>
              <!-- For VectorModule and ClusterCommands. -->
              <Add-Exports>java.base/jdk.internal.module</Add-Exports>
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
