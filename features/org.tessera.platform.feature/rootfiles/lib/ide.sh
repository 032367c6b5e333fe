# Sourced by the launcher, whose variables it uses, for "tessera ide [FILE]". It does not return.

refuse() {
  echo "tessera: $2" >&2
  exit "$1"
}

(($# <= 2)) || refuse 2 "ide takes one file at most"
file=
if (($# == 2)); then
  [[ -f $2 ]] || refuse 2 "there is no file $2; check the name and the folder"
  file=$(readlink -f "$2")
fi
machine=$(uname -sm)
case $machine in
  'Darwin arm64') toolkit=cocoa.macosx.aarch64 ;;
  'Darwin x86_64') toolkit=cocoa.macosx.x86_64 ;;
  'Linux aarch64' | 'Linux x86_64') toolkit=gtk.linux.${machine#* } ;;
  *) refuse 1 "there is no workbench for $machine. The other commands work, or install the update site into an Eclipse." ;;
esac
grep -q "^org.eclipse.swt.$toolkit," "$info" ||
  refuse 1 "this workbench is not built for $machine. Build one on this machine, with releng/install.sh of the source."
if [[ $machine == Darwin* ]]; then
  options+=(-XstartOnFirstThread)
else
  [[ ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]] || refuse 1 "the workbench needs a display. Without one, use 'tessera run'."
  has_gtk || refuse 1 "the workbench needs GTK 3. Install the package libgtk-3-0."
fi

workspace=${TESSERA_WORKSPACE:-$HOME/tessera-workspace}
mkdir -p "$workspace" 2>/dev/null && [[ -w $workspace ]] ||
  refuse 1 "cannot write to $workspace. Set TESSERA_WORKSPACE to a folder that you can write."

# Equinox takes a folder that does not exist for a file in its parent.
mkdir -p "$cache/ide"

# Status 23 asks for a restart, as after a change of theme.
while true; do
  status=0
  "$java_home/bin/java" "@$home/lib/jvm.options" --enable-native-access=ALL-UNNAMED \
    -Dtessera.open="$file" -Dosgi.install.area="file:$home/" \
    -Dosgi.configuration.area="file:$cache/ide/" -Dosgi.sharedConfiguration.area="file:$home/configuration/" \
    -Dosgi.configuration.cascaded=true ${options[@]+"${options[@]}"} \
    -jar "$launcher" -nosplash -data "$(readlink -f "$workspace")" &
  trap 'kill $!' INT TERM
  wait $! || status=$?
  ((status == 23)) || exit $status
  file=
done
