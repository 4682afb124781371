@echo off
rem Starts the program, from a checkout and when installed. The caller sets java, app, fonts and options.
set "tuning=window"
for %%V in (fields fill export stamp text render create detect info check sign verify demo help -h --help -V --version) do if "%~1"=="%%V" set "tuning=command"
if "%~1"=="batch" set "tuning=batch"
"%java%" "@%options%\common" "@%options%\%tuning%" "-Dinkfield.fonts=%fonts%" %INKFIELD_JAVA_OPTIONS% -cp "%app%\inkfield.jar;%app%\lib\*" org.inkfield.cli.Main %*
