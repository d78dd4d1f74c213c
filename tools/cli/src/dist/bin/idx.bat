@echo off
rem Runs Idx. JAVA_HOME picks the JVM, and IDX_JAVA_OPTS adds options to it, such as -Xmx8g.
setlocal
set "IDX_JAVA=java"
if defined JAVA_HOME set "IDX_JAVA=%JAVA_HOME%\bin\java.exe"
"%IDX_JAVA%" -XX:+UseSerialGC "@%~dp0jit.options" -XX:-UsePerfData -XX:MaxRAMPercentage=70 %IDX_JAVA_OPTS% "-Didx.launcher=%~f0" -cp "%~dp0..\lib\idx.jar" dev.indexical.cli.Main %*
exit /b %ERRORLEVEL%
