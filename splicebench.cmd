@echo off
rem Runs Splicebench, building it first if the jar is missing or older than the source.
setlocal
set "SB_ROOT=%~dp0"
set "SB_JAR=%~dp0workbench\app\target\splicebench.jar"
set "SB_JAVA=java"
if defined JAVA_HOME set "SB_JAVA=%JAVA_HOME%\bin\java.exe"

"%SB_JAVA%" -version >nul 2>&1 || goto nojava
if not exist "%SB_JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:SB_ROOT; $built = (Get-Item -LiteralPath $env:SB_JAR).LastWriteTime; if (Get-ChildItem -Recurse -File sample-sessions, dsp\src\main, plugins\src\main, workbench\api\src\main, workbench\app\src\main | Where-Object LastWriteTime -gt $built) { exit 3 }"
if not "%ERRORLEVEL%"=="3" goto run

:build
where mvn >nul 2>&1 || goto nomaven
echo Building Splicebench. The first build downloads its libraries and takes a few minutes. 1>&2
call mvn -B -q -f "%SB_ROOT%pom.xml" -Dquick -Dmaven.test.skip=true package 1>&2 || goto failed

:run
set "SB_TUNING=-XX:+IgnoreUnrecognizedVMOptions"
if not defined JAVA_OPTS for %%c in (index say render) do if "%~1"=="%%c" set "SB_TUNING=@%SB_ROOT%packaging\batch-options"
"%SB_JAVA%" "@%SB_ROOT%packaging\java-options" "%SB_TUNING%" %JAVA_OPTS% -jar "%SB_JAR%" %*
exit /b %ERRORLEVEL%

:nojava
echo splicebench: Java was not found. Install a JDK, version 17 or newer. 1>&2
exit /b 1

:nomaven
echo splicebench: Maven is needed to build Splicebench. Install it, then run this again. 1>&2
exit /b 1

:failed
echo splicebench: The build failed. It needs a JDK, version 17 or newer, and the network the first time. 1>&2
exit /b 1
