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

  <artifactId>gatepoint-roads</artifactId>
  <name>Gatepoint roads</name>
  <description>Driving distances and times on OpenStreetMap's roads, read by GraphHopper.</description>

  <dependencies>
    <dependency>
      <groupId>io.gatepoint</groupId>
      <artifactId>gatepoint-geo</artifactId>
    </dependency>
    <dependency>
      <groupId>com.graphhopper</groupId>
      <artifactId>graphhopper-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.gatepoint</groupId>
      <artifactId>gatepoint-solvers-polygon</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <!-- GraphHopper's two jars share packages, so no module descriptor can require them. -->
              <Automatic-Module-Name>io.gatepoint.roads</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <legacyMode>true</legacyMode>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
