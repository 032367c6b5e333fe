#!/usr/bin/env bash
# Builds this checkout, and installs it as PREFIX/lib/tessera with a link PREFIX/bin/tessera. Usage: install.sh [PREFIX]
set -euo pipefail
root=$(dirname "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")")
source "$root/releng/host.sh"
source "$root/features/org.tessera.platform.feature/rootfiles/lib/java.sh"
prefix=${1:-$HOME/.local}
mkdir -p "$prefix/lib" "$prefix/bin" 2>/dev/null && [[ -w $prefix/lib && -w $prefix/bin ]] ||
  { echo "install: cannot write to $prefix. Name a folder that you can write, such as ~/.local." >&2; exit 1; }
prefix=$(readlink -f "$prefix")
home=$prefix/lib/tessera
check_home "$prefix" "Name another folder than $prefix"
if [[ -e $home && ! -f $home/lib/ide.sh || -e $prefix/bin/tessera && ! -L $prefix/bin/tessera ]]; then
  echo "install: $prefix already has a tessera that this did not install. Move it, or name another folder." >&2
  exit 1
fi

echo "Building Tessera. The first build downloads its tools and takes a few minutes." >&2
"$root/releng/build.sh" -q -Dquick "$host_option" clean package >&2 </dev/null

draft=$(mktemp -d "$prefix/lib/.tessera.XXXXXX")
trap 'rm -rf "$draft"' EXIT
cp -R "$root/$built_product" "$draft/new"
if [[ -e $home ]]; then
  mv "$home" "$draft/old"
  echo "This replaces an earlier Tessera. Install any extensions again." >&2
fi
mv "$draft/new" "$home"
ln -sfn ../lib/tessera/bin/tessera "$prefix/bin/tessera"

echo "Installed in $home"
[[ :$PATH: == *":$prefix/bin:"* ]] || echo "To put it on your path, add this to your shell's profile: export PATH=\"$prefix/bin:\$PATH\""
