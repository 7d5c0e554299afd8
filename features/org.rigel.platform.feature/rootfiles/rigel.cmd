@echo off
rem rigel [FILE] [--lang en^|uk]    opens the workbench
rem rigel COMMAND ...              runs a command with no display; see rigel --help
rem
rem JAVA_HOME chooses the Java, RIGEL_OPTS adds options for it, RIGEL_WORKSPACE replaces the Rigel folder of the user.
setlocal DisableDelayedExpansion
set "install=%~dp0"
rem In a variable, Equinox takes no argument for its own, and Java keeps the letters that the system's code page lacks.
set RIGEL_ARGUMENTS=%*
for %%v in (bin checking language file others long line page version) do set "%%v="
set bytes=0
if not defined RIGEL_WORKSPACE set "RIGEL_WORKSPACE=%USERPROFILE%\Rigel"

rem Rigel writes UTF-8, as does this file; the console gets its own code page back at the end.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "page=%%p"
chcp 65001 <nul >nul

:read_argument
if "%~1"=="" goto find_java
if "%~1 %~2"=="--lang en" goto read_language
if "%~1 %~2"=="--lang uk" goto read_language
for %%c in (design analyse verify -) do if "%~1"=="%%c" set long=yes
set "is_file="
if exist "%~1" if not exist "%~1\" set is_file=yes
rem A byte of a table that is only checked takes far less work than one of a frame or a report.
if "%~1"=="check" set checking=yes
set share=1
if defined checking if /i "%~x1"==".csv" set share=40
if defined is_file set /a "bytes+=%~z1/share" >nul 2>nul
if /i "%~x1"==".rigel" set is_file=yes
if defined file set others=yes
if not defined is_file set others=yes
if defined is_file set "file=%~f1"
shift
goto read_argument

:read_language
set "language=%~2"
shift
shift
goto read_argument

:find_java
for %%j in (java.exe) do set "bin=%%~dp$PATH:j"
if defined JAVA_HOME set "bin=%JAVA_HOME:"=%\bin\"
if not exist "%bin%java.exe" goto no_java
set "PATH=%bin%;%PATH%"
for /f "tokens=4" %%v in ('java.exe -fullversion ^<nul 2^>^&1') do set "version=%%~v"
for /f "delims=.+-" %%v in ("%version%") do if %%v lss 17 goto no_java

rem Caches and logs go to the profile of the user, as the installation may be read-only.
set "state=%LOCALAPPDATA%\Rigel\%install::=%"
pushd "%install%"
for %%j in (plugins\org.eclipse.equinox.launcher_*.jar) do set "launcher=%%~nxj"
setlocal EnableDelayedExpansion
rem Equinox installs the bundles listed here, and uninstalls those that no longer are.
set "bundles=reference:file:org.eclipse.equinox.simpleconfigurator@1:start"
for %%j in (dropins\*.jar) do set "bundles=!bundles!,reference:file:../dropins/%%~nxj"
popd
set equinox=-Dfile.encoding=UTF-8 !RIGEL_OPTS! "-Dosgi.bundles=!bundles!" -jar "!install!plugins\!launcher!" -nosplash
if defined others goto run_command

if not defined language if exist "!RIGEL_WORKSPACE!\.language" set /p language=<"!RIGEL_WORKSPACE!\.language"
if defined language set "line=-nl !language!"
if defined file set line=!line! ":!file!"
if "!RIGEL_WORKSPACE:~-1!"=="\" set "RIGEL_WORKSPACE=!RIGEL_WORKSPACE!."
rem A longer collection would be felt while typing.
set options=-XX:MaxGCPauseMillis=20 -XX:MaxTenuringThreshold=1 -XX:MaxNewSize=32m "-Dosgi.sharedConfiguration.area=!install!configuration" "-Dosgi.configuration.area=!state!workbench"
start "" "!bin!javaw.exe" !options! !equinox! -data "!RIGEL_WORKSPACE!" !line!
set status=0
goto finish

:run_command
rem What outlives one collection is the model, which stays: it is copied once, on all cores.
set "options=-XX:+UseParallelGC -XX:MaxTenuringThreshold=0 -XX:-UsePerfData -Djava.awt.headless=true"
rem A short run is over before the optimising compiler pays.
if not defined long if !bytes! lss 200000 set "options=!options! -XX:TieredStopAtLevel=1"
set options=!options! "-Dosgi.sharedConfiguration.area=!install!configuration\headless" "-Dosgi.configuration.area=!state!headless"
"!bin!java.exe" !options! !equinox! -application org.rigel.cli.application -data @none
set status=!errorlevel!
goto finish

:no_java
if not "%language%"=="uk" echo rigel: Java 17 or newer is needed. Install the package EclipseAdoptium.Temurin.17.JRE with winget, or set JAVA_HOME to such a Java. 1>&2
if not "%language%"=="en" echo rigel: Потрібна Java 17 або новіша. Установіть пакунок EclipseAdoptium.Temurin.17.JRE через winget або вкажіть шлях до такої Java у JAVA_HOME. 1>&2
rem After a double click the window would close before it is read.
if not defined others pause
set status=2

:finish
if defined page chcp %page% <nul >nul
exit /b %status%
