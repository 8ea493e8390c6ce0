@echo off
rem Starts lcdtrace. LCDTRACE_JAVA_OPTS adds Java options, such as -Xmx2g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if defined JAVA_HOME (if exist "%JAVA%.exe" goto found) else (where java >nul 2>nul && goto found)
>&2 echo lcdtrace: no Java found. Install Java 17 or later, or set JAVA_HOME.
exit /b 2
:found
rem The user's options may set a heap or a collector that would clash with these.
set "FLAGS=-XX:+UseSerialGC -Xms64m -Xmn24m"
if defined LCDTRACE_JAVA_OPTS set "FLAGS="
rem Results are UTF-8, so the console is switched to it for the run.
for /f "tokens=2 delims=:." %%p in ('chcp <nul') do set "PAGE=%%p"
chcp 65001 <nul >nul
"%JAVA%" %FLAGS% %LCDTRACE_JAVA_OPTS% -jar "%~dp0..\lib\lcdtrace.jar" %*
set "STATUS=%ERRORLEVEL%"
chcp %PAGE% <nul >nul
if not "%STATUS%"=="1" exit /b %STATUS%
rem 1 means a proven fault, but a Java that cannot start exits with it too.
"%JAVA%" %FLAGS% %LCDTRACE_JAVA_OPTS% --dry-run -jar "%~dp0..\lib\lcdtrace.jar" <nul >nul 2>nul && exit /b 1
>&2 echo lcdtrace: Java cannot start. Use Java 17 or later, and check LCDTRACE_JAVA_OPTS.
exit /b 2
