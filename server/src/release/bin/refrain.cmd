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
set "LIB=%~dp0..\lib"
set "HEAP=batch"
for %%a in (%*) do if "%%~a"=="best" set "HEAP=best"
if "%~1"=="lsp" set "HEAP=lsp"
rem The options may hold quotes, which only delayed expansion leaves alone.
setlocal EnableDelayedExpansion
set "GIVEN=- !REFRAIN_JAVA_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS!"
set "REST=!GIVEN:-Xmx=!"
if not "!REST:MaxHeapSize=!"=="!GIVEN!" set "HEAP=limited"
endlocal & set "HEAP=%HEAP%"

"%JAVA%" "@%LIB%\options\common" "@%LIB%\options\heap-%HEAP%" %REFRAIN_JAVA_OPTS% ^
  -jar "%LIB%\refrain.jar" %*
exit /b %ERRORLEVEL%
