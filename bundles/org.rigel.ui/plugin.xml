<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.rigel.ui.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.rigel.ui.workbench" name="Rigel">
      <property name="appName" value="Rigel"/>
      <property name="windowImages" value="icons/window.png,icons/logo.png,icons/logo@2x.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.rigel.ui.theme"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.rigel.ui.theme" label="Rigel" basestylesheeturi="theme.css"/>
  </extension>
  <!-- It has no parent and no keys, so that none of the platform's commands can be reached. Ours bring their own. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.rigel.ui.keys" name="Rigel"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.rigel.ui.perspective" name="Rigel" class="org.rigel.ui.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.rigel.ui.model" name="Rigel" icon="icons/model.png" extensions="rigel" class="org.rigel.ui.editor.ModelEditor"/>
    <editor id="org.rigel.ui.welcome" name="Rigel" icon="icons/home.png" class="org.rigel.ui.app.WelcomeEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.rigel.ui.projects" name="%projects" icon="icons/folder.png" class="org.rigel.ui.view.PanelView"/>
    <view id="org.rigel.ui.results" name="%results" icon="icons/results.png" class="org.rigel.ui.view.PanelView"/>
    <view id="org.rigel.ui.problems" name="%problems" icon="icons/problems.png" class="org.rigel.ui.view.PanelView"/>
    <view id="org.rigel.ui.calculation" name="%calculation" icon="icons/calculation.png" class="org.rigel.ui.view.PanelView"/>
    <view id="org.rigel.ui.what-if" name="%what-if" icon="icons/what-if.png" class="org.rigel.ui.view.PanelView"/>
    <view id="org.rigel.ui.drawing" name="%drawing" icon="icons/drawing.png" class="org.rigel.ui.view.PanelView"/>
  </extension>
</plugin>
