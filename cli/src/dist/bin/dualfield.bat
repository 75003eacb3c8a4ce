@echo off
rem Runs Dualfield on Java 17 or later. JAVA_OPTS overrides the settings below.
setlocal DisableDelayedExpansion

set "DUALFIELD_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%DUALFIELD_JAVA%" goto run
set "DUALFIELD_JAVA=java.exe"
where /q java.exe && goto run
echo dualfield: Java 17 or later is needed: put java on the PATH or set JAVA_HOME 1>&2
exit /b 3

:run
rem The jar adds the vector module itself. The JVM's own warnings must stay off standard output.
"%DUALFIELD_JAVA%" -XX:MaxRAMPercentage=85 -XX:-UsePerfData -Xlog:disable -Xlog:all=error:stderr ^
  -XX:+DisplayVMOutputToStderr %JAVA_OPTS% -jar "%~dp0..\dualfield.jar" %*
exit /b %ERRORLEVEL%
