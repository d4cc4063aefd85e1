<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.gatepoint</groupId>
    <artifactId>gatepoint-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>gatepoint-solvers-l1</artifactId>
  <name>Gatepoint ℓ1 solvers</name>
  <description>Closed-form gates and the mesh solver for a street grid.</description>

  <dependencies>
    <dependency>
      <groupId>io.gatepoint</groupId>
      <artifactId>gatepoint-solvers-general</artifactId>
    </dependency>
  </dependencies>
</project>
