@echo off
rem Starts the grader. In a checkout it first builds it, if it is missing or older than its sources.
rem It jumps and uses no blocks, because a parenthesis in a path would end a block.
setlocal
set "STEPWISE_HOME=%~dp0"

if not defined JAVA_HOME goto javaOnPath
set "STEPWISE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%STEPWISE_JAVA%" goto findJar
>&2 echo kata: JAVA_HOME has no bin\java.exe; set it to a JDK (17 to 25), or unset it.
exit /b 2

:javaOnPath
set "STEPWISE_JAVA=java.exe"
where /q java.exe && goto findJar
>&2 echo kata: There is no Java here; install a JDK (17 to 25).
exit /b 2

:findJar
set "STEPWISE_JAR=%STEPWISE_HOME%lib\stepwise.jar"
if exist "%STEPWISE_JAR%" goto run
set "STEPWISE_TARGET=%STEPWISE_HOME%grading\cli\target"
set "STEPWISE_JAR=%STEPWISE_TARGET%\lib\stepwise.jar"
set "STEPWISE_REASON=missing"
if not exist "%STEPWISE_JAR%" goto build
set "STEPWISE_REASON=stale"
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:STEPWISE_HOME; $built = (Get-Item -LiteralPath $env:STEPWISE_JAR).LastWriteTimeUtc; $sources = @(Get-Item pom.xml, grading\pom.xml, grading\*\pom.xml, ci\install.sh) + @(Get-Item grading\*\src\main, exercises\src, solutions\src, tests\src, docs\lessons | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 7 }" <nul
if not "%errorlevel%"=="7" goto run

:build
"%STEPWISE_JAVA%" --list-modules 2>nul | findstr /b /l "jdk.compiler@" >nul && goto haveCompiler
>&2 echo kata: This Java has no compiler; install a JDK (17 to 25) and set JAVA_HOME to it.
exit /b 2

:haveCompiler
where /q mvn && goto haveMaven
>&2 echo kata: The grader has to be built, and Maven is missing; install Maven 3.8 or newer so that `mvn` is on the PATH.
exit /b 2

:haveMaven
>&2 echo kata: building the grader, because it is %STEPWISE_REASON%. This takes a minute at most.
if not exist "%STEPWISE_TARGET%" mkdir "%STEPWISE_TARGET%"
pushd "%STEPWISE_HOME%"
call mvn -B -q -pl grading/cli -am -Dmaven.test.skip=true -Dassembly.skipAssembly=true package >grading\cli\target\build.log 2>&1 <nul
set "STEPWISE_BUILD=%errorlevel%"
popd
if "%STEPWISE_BUILD%"=="0" goto run
>&2 echo kata: The build failed; the log is in "%STEPWISE_TARGET%\build.log".
exit /b 3

:run
rem These are meant for other programs, and the JVM refuses a second collector. KATA_JAVA_OPTS is for this one.
set "JAVA_TOOL_OPTIONS="
set "JDK_JAVA_OPTIONS="
set "_JAVA_OPTIONS="
"%STEPWISE_JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Xmx1g -Xss8m -Xlog:disable %KATA_JAVA_OPTS% -jar "%STEPWISE_JAR%" %*
if not "%errorlevel%"=="1" exit /b %errorlevel%
rem A JVM that cannot start exits with 1 too, which here means "graded, and not passed".
"%STEPWISE_JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Xmx1g -Xss8m -Xlog:disable %KATA_JAVA_OPTS% --dry-run -jar "%STEPWISE_JAR%" >nul 2>&1 && exit /b 1
>&2 echo kata: Java did not start. It needs a JDK (17 to 25); if KATA_JAVA_OPTS is set, mend or unset it.
exit /b 2
