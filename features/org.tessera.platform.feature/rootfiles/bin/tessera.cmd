@echo off
rem The launcher for Windows. It starts the whole product, so it is a second slower than the other.
setlocal
set "root=%~dp0.."
if not "%root:;=%"=="%root%" (
  echo tessera: cannot start from a path that holds a semicolon. Move its folder. 1>&2
  exit /b 1
)
set "java=java"
if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
"%java%" -XshowSettings:properties -version 2>&1 | findstr /r /c:"java.specification.version = 2[1-9]" /c:"java.specification.version = [3-9][0-9]" >nul
if errorlevel 1 (
  echo tessera: needs Java 21 or later. Install one, or set JAVA_HOME to its folder. 1>&2
  exit /b 1
)
for %%f in ("%root%\plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~ff"
if not defined TESSERA_EXAMPLES set "TESSERA_EXAMPLES=%root%\examples"
if not defined TESSERA_WORKSPACE set "TESSERA_WORKSPACE=%USERPROFILE%\tessera-workspace"
if /i "%~1"=="ide" goto ide

rem Tessera prints UTF-8. The code page outlives this script, so put it back. chcp would swallow a piped input.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "page=%%p"
if defined page chcp 65001 <nul >nul
"%java%" "@%root%\lib\jvm.options" -Dtessera.examples="%TESSERA_EXAMPLES%" %TESSERA_OPTS% -jar "%launcher%" -nosplash -data @none -application org.tessera.cli.application %*
set "status=%errorlevel%"
if defined page chcp %page% <nul >nul
exit /b %status%

:ide
set "file=%~f2"
:start
"%java%" "@%root%\lib\jvm.options" --enable-native-access=ALL-UNNAMED -Dtessera.open="%file%" %TESSERA_OPTS% -jar "%launcher%" -nosplash -data "%TESSERA_WORKSPACE%"
rem Status 23 asks for a restart, as after a change of theme.
if not %errorlevel%==23 exit /b %errorlevel%
set "file="
goto start
