<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns TeaVM's output into the file that is shipped. Maven runs this; see pom.xml. -->
<project name="bundle">
  <property name="compiled" value="${project.build.directory}/teavm/classes.js"/>

  <target name="compare">
    <condition property="unchanged">
      <and>
        <filesmatch file1="${compiled}" file2="${compiled}.bundled"/>
        <uptodate srcfile="${ant.file.bundle}" targetfile="${script}"/>
      </and>
    </condition>
  </target>

  <!--
    TeaVM neither starts main nor keeps it out of the global scope; the wrapper does both.
    Closure also makes the file ASCII, since raw UTF-8 is garbled on pages with no charset.
  -->
  <target name="minify" depends="compare" unless="unchanged">
    <java classname="com.google.javascript.jscomp.CommandLineRunner" classpath="${closure.classpath}"
          fork="true" failonerror="true">
      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
      <arg line="--compilation_level=SIMPLE --language_out=ECMASCRIPT5 --rewrite_polyfills=false"/>
      <arg line="--assume_function_wrapper=false --warning_level=QUIET"/>
      <arg value="--output_wrapper=/*! refpeek ${project.version} | MIT */(function(){%output%main([])})();"/>
      <arg value="--js=${compiled}"/>
      <arg value="--js_output_file=${script}"/>
    </java>
    <copy file="${compiled}" tofile="${compiled}.bundled" overwrite="true"/>
  </target>

  <target name="bundle" depends="minify">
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
</project>
