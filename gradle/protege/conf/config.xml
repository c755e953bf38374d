<?xml version="1.0" encoding="UTF-8"?>
<!-- Each bundles element is the next OSGi start level. -->
<launch>
  <systemProperties>
    <property name="org.protege.plugin.dir" value="plugins"/>
  </systemProperties>
  <frameworkProperties>
    <property name="org.osgi.framework.bootdelegation" value="sun.*,com.sun.*,apple.*,com.apple.*"/>
    <property name="org.osgi.framework.system.packages.extra" value="javax.xml.parsers,org.xml.sax,org.xml.sax.ext,org.xml.sax.helpers"/>
    <property name="org.osgi.framework.storage.clean" value="onFirstInit"/>
  </frameworkProperties>
  <bundles>
    <search path="bundles"/>
    <bundle name="protege-common.jar"/>
  </bundles>
  <bundles>
    <search path="bundles"/>
    <bundle name="org.eclipse.equinox.common.jar"/>
    <bundle name="org.eclipse.equinox.supplement.jar"/>
    <bundle name="org.osgi.service.log.jar"/>
  </bundles>
  <bundles>
    <search path="bundles"/>
    <bundle name="org.eclipse.equinox.registry.jar"/>
    <bundle name="protege-editor-core.jar"/>
  </bundles>
  <bundles>
    <search path="bundles"/>
    <bundle name="protege-editor-owl.jar"/>
    <bundle name="owlapi-osgidistribution.jar"/>
    <bundle name="guava.jar"/>
    <bundle name="slf4j-api.jar"/>
    <bundle name="log4j-over-slf4j.jar"/>
    <bundle name="jul-to-slf4j.jar"/>
    <bundle name="logback-core.jar"/>
    <bundle name="logback-classic.jar"/>
    <bundle name="commons-io.jar"/>
    <bundle name="org.apache.servicemix.bundles.javax-inject.jar"/>
    <bundle name="org.eclipse.jgit.jar"/>
    <bundle name="JavaEWAH.jar"/>
    <bundle name="jaxb-core.jar"/>
    <bundle name="jaxb-impl.jar"/>
    <bundle name="jaxb-api.jar"/>
    <bundle name="javax.activation.jar"/>
    <bundle name="jsr305.jar"/>
  </bundles>
  <bundles>
    <search path="plugins"/>
    <search path="${user.home}/.Protege/plugins"/>
  </bundles>
</launch>
