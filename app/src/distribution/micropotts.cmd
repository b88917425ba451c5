@echo off
rem Starts micropotts on Windows. docs/commands.md lists the environment variables that it reads.
setlocal DisableDelayedExpansion
set "HERE=%~dp0"
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if not "%JAVA%"=="java" goto start
where /q java && goto start
echo error: Java was not found; install a JDK 17 or later, or set JAVA_HOME 1>&2
exit /b 1

:start
rem The dot keeps the folder's last backslash from escaping the quote.
"%JAVA%" -XX:-UsePerfData -XX:MaxRAMPercentage=50 %MICROPOTTS_JAVA_OPTS% ^
  "-Dmicropotts.home=%HERE%." "-Dmicropotts.plugins=%HERE%plugins" "-Dmicropotts.launcher=%~f0" ^
  -cp "%HERE%micropotts.jar" org.micropotts.app.Main %*
exit /b %ERRORLEVEL%
