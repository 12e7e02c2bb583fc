<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kutta</groupId>
    <artifactId>kutta</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>kutta-plugin-viscous</artifactId>
  <name>Kutta viscous family</name>
  <packaging>pom</packaging>

  <modules>
    <module>airfoil</module>
    <module>boundary-layer</module>
    <module>core</module>
    <module>duct</module>
    <module>marching</module>
  </modules>
</project>
