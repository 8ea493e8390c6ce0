@echo off
rem Starts lcdtrace. LCDTRACE_JAVA_OPTS adds Java options, such as -Xmx2g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Results are UTF-8, so the console is switched to it for the run.
for /f "tokens=2 delims=:." %%p in ('chcp <nul') do set "PAGE=%%p"
chcp 65001 <nul >nul
"%JAVA%" -XX:+UseSerialGC -Xms64m -Xmn24m %LCDTRACE_JAVA_OPTS% -jar "%~dp0..\lib\lcdtrace.jar" %*
set "STATUS=%ERRORLEVEL%"
chcp %PAGE% <nul >nul
exit /b %STATUS%
