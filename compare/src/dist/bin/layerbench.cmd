@echo off
rem Starts Layerbench. JAVA_HOME chooses the JDK, and JAVA_OPTS adds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -cp "%~dp0..\lib\*" org.layerbench.cli.Main %*
exit /b %ERRORLEVEL%
