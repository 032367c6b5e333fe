# Sourced by the scripts that build the product for this machine. It sets host, the name of this kind of machine,
# host_option, which has Maven build for it, and built_product, the folder in the checkout that Maven then leaves.
case $(uname -m) in
  arm64 | aarch64) host_arch=aarch64 ;;
  *) host_arch=x86_64 ;; # Its command line runs on any other processor too.
esac
built_product=releng/product/target/products/tessera
if [[ $(uname -s) == Darwin ]]; then
  host_os=mac
  built_product+=/macosx/cocoa/$host_arch/Tessera.app/Contents/Eclipse
else
  host_os=linux
  built_product+=/linux/gtk/$host_arch/tessera
fi
host=$host_os-$host_arch
host_option=-D$host_os.arch=$host_arch
