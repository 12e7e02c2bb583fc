<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kutta</groupId>
    <artifactId>kutta</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>kutta-plugin-transonic</artifactId>
  <name>Kutta transonic family</name>
  <packaging>pom</packaging>

  <modules>
    <module>core</module>
    <module>airfoil</module>
    <module>small-disturbance</module>
    <module>inlet</module>
    <module>adaptive</module>
  </modules>
</project>
