# Sourced by the launcher and by the build.

# Prints the home of a Java 21 or later that has the given tool (java or javac). Fails if there is none.
find_java() {
  local dir
  accept_java "${JAVA_HOME:-}" "$1" || accept_java "$(java_on_path "$1")" "$1" && return
  for dir in /usr/lib/jvm/* /opt/java/* "${HOME:-}"/.sdkman/candidates/java/* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
    accept_java "$dir" "$1" && return
  done
  return 1
}

# Prints a folder if it is the home of a Java 21 or later with the given tool, and otherwise fails.
accept_java() {
  [[ $1 && -x $1/bin/$2 ]] && grep -Eqs '^JAVA_VERSION="(2[1-9]|[3-9][0-9])' "$1/release" && printf '%s\n' "$1"
}

# Prints the home of the java or javac on the path. A shim, as of asdf, jenv or macOS, is in none and must be asked.
java_on_path() {
  local tool file option=-XshowSettings:properties
  tool=$(command -v "$1") && file=$(readlink -f "$tool" 2>/dev/null) || return 0
  if [[ -f ${file%/bin/*}/release ]]; then
    printf '%s\n' "${file%/bin/*}"
  else
    [[ $1 == java ]] || option=-J$option
    "$tool" "$option" -version </dev/null 2>&1 | sed -n 's/^ *java\.home = //p'
  fi
}

# Exits if the product could not start from below this folder. Takes the remedy too, if that is not to move it.
# Java cuts a class path at each colon, and Equinox puts the path into URLs as it is.
check_home() {
  if [[ $1 == *[:#%?\\]* ]]; then
    echo "tessera: cannot start from a path that holds any of : # % ? \\. ${2:-Move $1}." >&2
    exit 1
  fi
}

# Under an ASCII locale, or one that is not installed, Java cannot open a path with accents.
allow_accents() {
  case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968 | US-ASCII | '') export LC_ALL=C.UTF-8 ;;
  esac
}

# Succeeds unless GTK 3 is known to be missing.
has_gtk() {
  local libraries
  libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) || return 0
  [[ $libraries == *libgtk-3.so* ]]
}
