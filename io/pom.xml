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

  <artifactId>gatepoint-io</artifactId>
  <name>Gatepoint IO</name>
  <description>Reads demand, zone and trip files, and writes answers as JSON.</description>

  <dependencies>
    <dependency>
      <groupId>io.gatepoint</groupId>
      <artifactId>gatepoint-geo</artifactId>
    </dependency>
    <dependency>
      <groupId>io.gatepoint</groupId>
      <artifactId>gatepoint-calibration</artifactId>
    </dependency>
    <dependency>
      <groupId>io.gatepoint</groupId>
      <artifactId>gatepoint-jts</artifactId>
    </dependency>
    <!-- Unused here. Programs that depend on this artifact alone may draw maps. -->
    <dependency>
      <groupId>io.gatepoint</groupId>
      <artifactId>gatepoint-maps</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml</groupId>
      <artifactId>aalto-xml</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.gatepoint</groupId>
      <artifactId>gatepoint-solvers-polygon</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
