<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns TeaVM's output into the file that is shipped. Maven runs this; see pom.xml. -->
<project name="bundle">
  <property name="compiled" value="${project.build.directory}/teavm/classes.js"/>

  <target name="compare">
    <condition property="unchanged">
      <and>
        <filesmatch file1="${compiled}" file2="${compiled}.bundled"/>
        <uptodate targetfile="${script}">
          <srcfiles dir="." includes="bundle.xml runtime.js src/main/java/refpeek/client/build/*"/>
        </uptodate>
      </and>
    </condition>
  </target>

  <target name="link" depends="compare" unless="unchanged">
    <java classname="refpeek.client.build.Linker" classpath="${linker.classpath}" fork="true"
          failonerror="true">
      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
      <arg value="${compiled}"/>
      <arg file="runtime.js"/>
      <arg value="${script}"/>
      <arg value="${project.version}"/>
    </java>
    <copy file="${compiled}" tofile="${compiled}.bundled" overwrite="true"/>
  </target>

  <target name="bundle" depends="link">
    <gzip src="${script}" destfile="${compiled}.gz"/>
    <length file="${compiled}.gz" property="size"/>
    <echo level="info" message="refpeek.js: ${size} bytes gzipped"/>
    <fail message="refpeek.js is ${size} bytes gzipped; the limit is ${script.gzipLimit}.">
      <condition>
        <length file="${compiled}.gz" when="greater" length="${script.gzipLimit}"/>
      </condition>
    </fail>
    <copy file="${script}"
          todir="${project.build.outputDirectory}/META-INF/resources/webjars/refpeek/${project.version}"/>
  </target>
<target name="npm">
    <property name="staged" value="${project.build.directory}/npm"/>
    <copy todir="${staged}" overwrite="true">
      <fileset dir="npm"/>
      <file file="../LICENSE"/>
      <filterset>
        <filter token="version" value="${project.version}"/>
      </filterset>
    </copy>
    <copy file="${script}" todir="${staged}" overwrite="true"/>
    <tar destfile="${project.build.directory}/refpeek-${project.version}.tgz" compression="gzip">
      <tarfileset dir="${staged}" prefix="package"/>
    </tar>
  </target>
</project>
