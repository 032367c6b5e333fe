# Sourced by the launcher and by the build.

# Prints the home of a Java 21 or later that has the given tool (java or javac). Fails if there is none.
find_java() {
  local dir on_path
  on_path=$(command -v "$1") && on_path=$(readlink -f "$on_path" 2>/dev/null) || on_path=
  for dir in "${JAVA_HOME:-}" "${on_path%/bin/*}" /usr/lib/jvm/* /opt/java/* "${HOME:-}"/.sdkman/candidates/java/* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
    if [[ $dir && -x $dir/bin/$1 ]] && grep -Eqs '^JAVA_VERSION="(2[1-9]|[3-9][0-9])' "$dir/release"; then
      printf '%s\n' "$dir"
      return
    fi
  done
  return 1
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
