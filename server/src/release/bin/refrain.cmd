@echo off
rem Runs Refrain on the Java in JAVA_HOME, else the one on PATH. REFRAIN_JAVA_OPTS adds JVM options.
setlocal

set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%JAVA%" goto found
set "JAVA="
for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if defined JAVA goto found
echo refrain: Java 17 or later is needed; install it, or set JAVA_HOME 1>&2
exit /b 2

:found
set "TUNING=-XX:TieredStopAtLevel=1 -XX:InitialRAMPercentage=2"
if "%~1"=="lsp" set "TUNING=-Xms200m -Xmn100m -XX:SurvivorRatio=3 -XX:MinHeapFreeRatio=20 -XX:MaxHeapFreeRatio=40"

rem The JVM's own warnings would go to stdout, into a diff or the protocol.
"%JAVA%" -Xlog:disable -Xlog:all=error:stderr -XX:+DisplayVMOutputToStderr ^
  -XX:+UseSerialGC -XX:-UsePerfData -XX:MaxRAMPercentage=50 %TUNING% ^
  -Dfile.encoding=UTF-8 %REFRAIN_JAVA_OPTS% -jar "%~dp0..\lib\refrain.jar" %*
exit /b %ERRORLEVEL%
