@echo off
rem Runs Tieline from its archive. It writes nothing there.
rem   JAVA_HOME          the Java to use, 17 or newer (default: the java on the PATH)
rem   TIELINE_JAVA_OPTS  more options for the JVM, such as -Xmx8g
setlocal DisableDelayedExpansion

if defined JAVA_HOME goto home
set "TIELINE_JAVA=java.exe"
where /q java.exe && goto run
echo tieline: Java was not found; install Java 17 or newer 1>&2
exit /b 1

:home
set "TIELINE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%TIELINE_JAVA%" goto run
echo tieline: JAVA_HOME has no bin\java.exe; point it at Java 17 or newer, or unset it 1>&2
exit /b 1

:run
"%TIELINE_JAVA%" "@%~dp0..\lib\jvm.options" %TIELINE_JAVA_OPTS% -cp "%~dp0..\lib\*" org.tieline.cli.internal.Main %*
exit /b %ERRORLEVEL%
