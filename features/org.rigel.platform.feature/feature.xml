<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rigel.platform.feature" label="Rigel platform" version="0.1.0.qualifier" provider-name="Rigel">
  <!-- One line for each of our bundles that is neither a code nor a library of one family of codes. A new bundle adds its own. -->
  <plugin id="org.rigel.calc" version="0.0.0"/>
  <plugin id="org.rigel.cli" version="0.0.0"/>
  <plugin id="org.rigel.drawing" version="0.0.0"/>
  <plugin id="org.rigel.engine" version="0.0.0"/>
  <plugin id="org.rigel.exchange" version="0.0.0"/>
  <plugin id="org.rigel.model" version="0.0.0"/>
  <plugin id="org.rigel.report" version="0.0.0"/>
  <plugin id="org.rigel.sections" version="0.0.0"/>
  <plugin id="org.rigel.analysis" version="0.0.0"/>
  <plugin id="org.rigel.frames" version="0.0.0"/>
  <plugin id="org.rigel.steel" version="0.0.0"/>
  <plugin id="org.rigel.ui" version="0.0.0"/>
  <plugin id="org.rigel.ui.nl.renderers" version="0.0.0"/>
  <plugin id="org.rigel.ui.nl.swt" version="0.0.0"/>
  <plugin id="org.rigel.workspace" version="0.0.0"/>

  <!-- Only what nothing above need require; p2 brings the rest. -->
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" version="0.0.0" os="linux" ws="gtk"/>
  <plugin id="org.eclipse.e4.ui.swt.win32" version="0.0.0" os="win32" ws="win32"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt.cocoa" version="0.0.0" os="macosx" ws="cocoa"/>
  <!-- Wrapped jars import optionally, and p2 does not follow optional imports. -->
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
</feature>
