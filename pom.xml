<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.dovetail</groupId>
  <artifactId>dovetail-parent</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>Dovetail</name>
  <description>Traits and a checked merge operator for plain Java.</description>

  <modules>
    <module>annotations</module>
    <module>calculus</module>
    <module>runtime</module>
    <module>processor</module>
    <module>examples</module>
    <module>benchmarks</module>
    <module>frameworks</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.reporting.outputEncoding>UTF-8</project.reporting.outputEncoding>
    <!-- A fixed time in every jar entry makes the jars reproducible. -->
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>

    <asm.version>9.11.1</asm.version>
    <auto-service.version>1.1.1</auto-service.version>
    <auto-value.version>1.11.1</auto-value.version>
    <compiler-plugin.version>3.16.0</compiler-plugin.version>
    <exec-plugin.version>3.6.4</exec-plugin.version>
    <jar-plugin.version>3.5.1</jar-plugin.version>
    <resources-plugin.version>3.5.0</resources-plugin.version>
    <surefire-plugin.version>3.5.6</surefire-plugin.version>
    <!-- The last releases of these two that run on Java 17. -->
    <error-prone.version>2.42.0</error-prone.version>
    <google-java-format.version>1.28.0</google-java-format.version>

    <!-- The gates. The profiles "quick", "run" and "bench" turn them off. -->
    <gates.skip>false</gates.skip>
    <gates.failOnWarning>true</gates.failOnWarning>
    <!-- The processor claims its annotations, or -Xlint:processing would warn its users. -->
    <gates.test>-Xplugin:ErrorProne -Xep:DoNotClaimAnnotations:OFF -XepExcludedPaths:.*/target/generated-.* -Xep:NullAway:OFF -XepOpt:NullAway:AnnotatedPackages=dev.dovetail</gates.test>
    <gates.main>${gates.test} -Xep:NullAway:ERROR</gates.main>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.dovetail</groupId>
        <artifactId>dovetail-annotations</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.dovetail</groupId>
        <artifactId>dovetail-calculus</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.dovetail</groupId>
        <artifactId>dovetail-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.dovetail</groupId>
        <artifactId>dovetail-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.truth</groupId>
      <artifactId>truth</artifactId>
      <version>1.4.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-antrun-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>${compiler-plugin.version}</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-invoker-plugin</artifactId>
          <version>3.10.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>${jar-plugin.version}</version>
        </plugin>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <version>3.12.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>${resources-plugin.version}</version>
        </plugin>
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <version>3.6.2</version>
          <configuration>
            <filters>
              <filter>
                <artifact>*:*</artifact>
                <excludes>
                  <exclude>META-INF/MANIFEST.MF</exclude>
                  <exclude>module-info.class</exclude>
                </excludes>
              </filter>
            </filters>
            <transformers>
              <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer"/>
              <!-- Shading drops every module descriptor, so ours is put back. -->
              <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                <resource>module-info.class</resource>
                <file>${project.build.outputDirectory}/module-info.class</file>
              </transformer>
            </transformers>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-site-plugin</artifactId>
          <version>3.22.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-source-plugin</artifactId>
          <version>3.4.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>${surefire-plugin.version}</version>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>${exec-plugin.version}</version>
        </plugin>
      </plugins>
    </pluginManagement>

    <plugins>
      <!-- The compiler takes classes built without the gates for up to date, and would skip the
           gates. So such a build leaves a mark, and the next gated build starts afresh. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>drop-ungated-classes</id>
            <phase>initialize</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target xmlns:if="ant:if" xmlns:unless="ant:unless">
                <available file="${project.build.directory}/ungated" property="ungated"/>
                <delete dir="${project.build.directory}" includes="ungated,*classes/**/*.class"
                        if:set="ungated" unless:true="${gates.skip}"/>
                <touch file="${project.build.directory}/ungated" if:true="${gates.skip}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <failOnWarning>${gates.failOnWarning}</failOnWarning>
          <!-- A module that needs a processor turns processing on. -->
          <proc>none</proc>
          <compilerArgs>
            <!-- "processing" objects to each annotation that no processor claims, even @Test. -->
            <arg>-Xlint:all,-processing</arg>
            <!-- Error Prone needs these two, and the flags in .mvn/jvm.config. -->
            <arg>-XDcompilePolicy=simple</arg>
            <arg>--should-stop=ifError=FLOW</arg>
          </compilerArgs>
          <annotationProcessorPaths>
            <path>
              <groupId>com.google.errorprone</groupId>
              <artifactId>error_prone_core</artifactId>
              <version>${error-prone.version}</version>
            </path>
            <path>
              <groupId>com.uber.nullaway</groupId>
              <artifactId>nullaway</artifactId>
              <version>0.14.4</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>${gates.main}</arg>
                <!-- The processor runs in a cold JVM, where linking each "+" costs more than it saves. -->
                <arg>-XDstringConcat=inline</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <useModulePath>false</useModulePath>
              <compilerArgs combine.children="append">
                <arg>${gates.test}</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <useModulePath>false</useModulePath>
          <!-- So that -Dtest=Name works from the root. -->
          <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
          <systemPropertyVariables>
            <jqwik.database>${project.build.directory}/jqwik-database</jqwik.database>
            <jqwik.reporting.onlyfailures>true</jqwik.reporting.onlyfailures>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <!-- These two wait for verify, which keeps package fast; install and deploy still get them. -->
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>jar-no-fork</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <doclint>all,-missing</doclint>
          <failOnWarnings>true</failOnWarnings>
          <detectOfflineLinks>false</detectOfflineLinks>
          <notimestamp>true</notimestamp>
          <quiet>true</quiet>
          <!-- On the class path, javadoc sees the libraries that module-info does not require. -->
          <legacyMode>true</legacyMode>
          <sourceFileExcludes>
            <sourceFileExclude>module-info.java</sourceFileExclude>
          </sourceFileExcludes>
        </configuration>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <includes>
              <include>src/main/java/**/*.java</include>
              <include>src/test/java/**/*.java</include>
              <include>src/it/**/*.java</include>
            </includes>
            <googleJavaFormat>
              <version>${google-java-format.version}</version>
            </googleJavaFormat>
          </java>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
            <configuration>
              <skip>${gates.skip}</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- mvn -Dquick test: the tests without the gates. -->
    <profile>
      <id>quick</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
      <properties>
        <gates.skip>true</gates.skip>
        <gates.failOnWarning>false</gates.failOnWarning>
        <!-- An argument cannot be empty, so these repeat a harmless one. -->
        <gates.main>-g</gates.main>
        <gates.test>-g</gates.test>
        <invoker.skip>true</invoker.skip>
        <maven.javadoc.skip>true</maven.javadoc.skip>
        <maven.source.skip>true</maven.source.skip>
      </properties>
    </profile>
    <!-- mvn -q -Prun package: builds without tests or gates, then runs an example. -->
    <profile>
      <id>run</id>
      <properties>
        <gates.skip>true</gates.skip>
        <gates.failOnWarning>false</gates.failOnWarning>
        <gates.main>-g</gates.main>
        <invoker.skip>true</invoker.skip>
        <maven.test.skip>true</maven.test.skip>
      </properties>
    </profile>
    <!-- Builds without tests or gates, then runs the benchmarks: see benchmarks/pom.xml. -->
    <profile>
      <id>bench</id>
      <properties>
        <gates.skip>true</gates.skip>
        <gates.failOnWarning>false</gates.failOnWarning>
        <gates.main>-g</gates.main>
        <invoker.skip>true</invoker.skip>
        <maven.test.skip>true</maven.test.skip>
      </properties>
    </profile>
    <!-- Spotless refuses an older formatter on Java 25. -->
    <profile>
      <id>java-25</id>
      <activation>
        <jdk>[25,)</jdk>
      </activation>
      <properties>
        <google-java-format.version>1.30.0</google-java-format.version>
      </properties>
    </profile>
    <!-- The consumer builds are tests, but their plugin does not read -DskipTests. -->
    <profile>
      <id>skip-consumer-builds</id>
      <activation>
        <property>
          <name>skipTests</name>
          <value>true</value>
        </property>
      </activation>
      <properties>
        <invoker.skip>true</invoker.skip>
      </properties>
    </profile>
  </profiles>
</project>
