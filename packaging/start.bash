# Starts the program, from a checkout and when installed. The caller sets java, app, fonts and options.

case ${1:-} in
  batch) tuning=batch ;;
  fields | fill | export | stamp | text | render | create | detect | info | check | sign | verify | demo | help | -*) tuning=command ;;
  *) tuning=window ;;
esac

is_in() {
  printf '%s ' "${@:2}" | iconv -f "$1" -t UTF-8 &>/dev/null
}

separator=:
case $OSTYPE in
  darwin*) ;;
  msys* | cygwin*)
    separator=';'
    # Git Bash would turn any text that starts with a slash, as in --set ref=/12, into a path. So convert only
    # what starts in a real folder, such as /c.
    export MSYS_NO_PATHCONV=1 MSYS2_ARG_CONV_EXCL='*'
    previous='' shape='^([^/]*=)?((/[^/]+).*)$'
    for word in "$@"; do
      shift
      [[ $word != --*=* ]] || previous=${word%%=*}
      case $previous in
        --set | --text | --find | --password) ;;
        *) ! [[ $word =~ $shape && -d ${BASH_REMATCH[3]} ]] || word=${BASH_REMATCH[1]}$(cygpath -m "${BASH_REMATCH[2]}") ;;
      esac
      set -- "$@" "$word"
      previous=$word
    done
    ;;
  *)
    # Java reads arguments and file names as ASCII in the C locale, and if any part of the locale is not installed.
    case $(locale charmap 2>&1) in
      UTF-8 | EUC-* | GB* | BIG5* | SHIFT_JIS) ;;
      # Text in these encodings is hardly ever valid UTF-8 by chance, so it comes from a script or terminal that uses that.
      ISO-8859-* | KOI8-* | CP125? | TIS-620) is_in ASCII "$@" || ! is_in UTF-8 "$@" || export LC_ALL=C.UTF-8 ;;
      *) export LC_ALL=C.UTF-8 ;;
    esac
    ;;
esac

archive=-Xshare:auto natives=''
for name in command $tuning; do
  [[ ! -f $app/$name.jsa ]] || archive=-XX:SharedArchiveFile=$app/$name.jsa
done

[[ ! -d $app/natives ]] || natives=-Dinkfield.natives=$app/natives

# shellcheck disable=SC2086 # The user's options are a list of words.
exec "$java" "@$options/common" "@$options/$tuning" "$archive" \
  "-Dinkfield.fonts=$fonts" ${natives:+"$natives"} ${INKFIELD_JAVA_OPTIONS:-} -cp "$app/inkfield.jar$separator$app/lib/*" org.inkfield.cli.Main "$@"
