@echo off
rem rigel [FILE] [--lang en^|uk]    opens the workbench
rem rigel COMMAND ...              runs a command with no display; see rigel --help
rem
rem JAVA_HOME chooses the Java, RIGEL_OPTS adds options for it, RIGEL_WORKSPACE replaces the Rigel folder of the user.
setlocal DisableDelayedExpansion
set "install=%~dp0"
set rest=%*
for %%v in (bin language file others long line inside quoted) do set "%%v="
set bytes=0
if not defined RIGEL_WORKSPACE set "RIGEL_WORKSPACE=%USERPROFILE%\Rigel"

rem Rigel writes UTF-8, as does this file; the console gets its own code page back at the end.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "page=%%p"
chcp 65001 <nul >nul

:read_argument
if "%~1"=="" goto find_java
if "%~1"=="--lang" for %%l in (en uk) do if "%~2"=="%%l" (
  set "language=%%l"
  shift
  shift
  goto read_argument
)
for %%c in (design analyse verify -) do if "%~1"=="%%c" set long=yes
set "is_file="
if /i "%~x1"==".rigel" set is_file=yes
if exist "%~1" if not exist "%~1\*" (
  set is_file=yes
  set /a "bytes+=%~z1+0" 2>nul
)
if defined file set others=yes
if defined is_file (set "file=%~f1") else set others=yes
shift
goto read_argument

:find_java
if defined JAVA_HOME (set "bin=%JAVA_HOME%\bin\") else for %%j in (java.exe) do set "bin=%%~dp$PATH:j"
if not exist "%bin%java.exe" goto no_java

for %%j in ("%install%plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
setlocal EnableDelayedExpansion
rem Equinox installs the bundles listed here, and uninstalls those that no longer are.
set "bundles=reference:file:org.eclipse.equinox.simpleconfigurator@1:start"
for %%j in ("!install!dropins\*.jar") do set "bundles=!bundles!,reference:file:../dropins/%%~nxj"
set equinox=-Dfile.encoding=UTF-8 !RIGEL_OPTS! "-Dosgi.bundles=!bundles!" -jar "!launcher!" -nosplash
if defined others goto shield

if not defined language if exist "!RIGEL_WORKSPACE!\.language" set /p language=<"!RIGEL_WORKSPACE!\.language"
if defined language set "line=-nl !language!"
if defined file set line=!line! ":!file!"
if "!RIGEL_WORKSPACE:~-1!"=="\" set "RIGEL_WORKSPACE=!RIGEL_WORKSPACE!."
start "" "!bin!javaw.exe" -XX:MaxGCPauseMillis=20 !equinox! -data "!RIGEL_WORKSPACE!" !line!
set status=0
goto finish

rem Equinox would take -data, -name, -debug and others for its own; the application drops the colon.
rem Letter by letter, because numbered arguments are also split at commas and equals signs.
:shield
if not defined rest goto run_command
set "letter=!rest:~0,1!"
set "rest=!rest:~1!"
if "!letter!"==" " (
  if not defined quoted set "inside="
) else if not defined inside (
  set inside=yes
  set "line=!line!:"
)
if !letter!==^" if defined quoted (set "quoted=") else set quoted=yes
set "line=!line!!letter!"
goto shield

:run_command
set "options=-XX:+UseSerialGC -XX:-UsePerfData -Djava.awt.headless=true"
rem A short run is over before the optimising compiler pays.
if not defined long if !bytes! lss 200000 set "options=!options! -XX:TieredStopAtLevel=1"
rem Caches and logs go to the profile of the user, as the installation may be read-only.
set "state=!LOCALAPPDATA!\Rigel\!install::=!headless"
set options=!options! "-Dosgi.sharedConfiguration.area=!install!configuration\headless" "-Dosgi.configuration.area=!state!"
"!bin!java.exe" !options! !equinox! -application org.rigel.cli.application -data @none !line!
set status=!errorlevel!
goto finish

:no_java
if "%language%"=="uk" (
  >&2 echo rigel: Потрібна Java 17 або новіша. Установіть пакунок EclipseAdoptium.Temurin.17.JRE через winget або вкажіть шлях до такої Java у JAVA_HOME.
) else (
  >&2 echo rigel: Java 17 or newer is needed. Install the package EclipseAdoptium.Temurin.17.JRE with winget, or set JAVA_HOME to such a Java.
)
set status=2

:finish
chcp %page% <nul >nul
exit /b %status%
