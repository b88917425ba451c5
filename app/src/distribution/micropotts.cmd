@echo off
rem Starts micropotts on Windows. docs/reference/commands.md lists the environment variables that it reads.
setlocal DisableDelayedExpansion
set "HERE=%~dp0"
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if not "%JAVA%"=="java" goto start
where /q java && goto start
echo error: Java was not found; install a JDK 17 or later, or set JAVA_HOME 1>&2
exit /b 1

:start
rem The reader of MAT files uses sun.misc.Unsafe, of which Java 24 and later warn.
rem The dot keeps the folder's last backslash from escaping the quote.
"%JAVA%" -Dsun.misc.unsafe.memory.access=allow -XX:-UsePerfData -XX:MaxRAMPercentage=50 %MICROPOTTS_JAVA_OPTS% ^
  "-Dmicropotts.home=%HERE%." "-Dmicropotts.plugins=%HERE%plugins" "-Dmicropotts.launcher=%~f0" ^
  -cp "%HERE%micropotts.jar" org.micropotts.app.Main %*
set "STATUS=%ERRORLEVEL%"
if not "%STATUS%"=="1" exit /b %STATUS%

rem An old Java ends with status 1 too. Asking for its version only now spares every other start the time.
"%JAVA%" -version 2>&1 | findstr /r /c:"version .[1-9][^0-9]" /c:"version .1[0-6][^0-9]" >nul || exit /b 1
echo error: "%JAVA%" is older than Java 17; install a JDK 17 or later, or set JAVA_HOME 1>&2
exit /b 1
