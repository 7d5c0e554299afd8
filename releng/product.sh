# Builds the product of this checkout, and knows whether it is stale. Source it with $root set to the checkout.
. "$root/releng/locale.sh"

case $(uname) in
  Darwin) product=macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse ;;
  *) product=linux/gtk/x86_64 ;;
esac
product=$root/releng/org.rigel.product/target/products/rigel/$product

# By content, so that a checkout or a copy that changes only dates builds nothing.
fingerprint() (
  cd "$root" || exit
  find pom.xml .mvn/*.* bundles features releng/rigel.target releng/org.rigel.emfgen releng/org.rigel.product \
    \( -name target -o -name src-gen -o -name src_test -o -name '*.tests' -o -name pom.tycho -o -name '.*' \) -prune \
    -o -type f -exec cksum {} + | LC_ALL=C sort | cksum
)

is_fresh() {
  [ -x "$product/rigel" ] && [ "$(fingerprint)" = "$(cat "$product/.fingerprint" 2>/dev/null)" ]
}

# need PACKAGE COMMAND...: notes the Debian package as missing unless the command succeeds.
missing=
need() {
  package=$1
  shift
  "$@" >/dev/null 2>&1 || missing="$missing $package"
}

# Stops if the build lacks a package, or if need has noted one.
require_packages() {
  need openjdk-17-jdk "${JAVA_HOME:+$JAVA_HOME/bin/}javac" --release 17 -version
  need maven command -v mvn
  [ -z "$missing" ] || {
    echo "Some packages are missing. On Debian or Ubuntu: sudo apt-get install$missing" >&2
    exit 2
  }
}

# Waits for any other build of this checkout, and keeps others waiting until this shell ends.
lock() {
  exec 9<"$root/releng"
  if command -v flock >/dev/null; then flock 9; fi
}

# build COMMAND...: runs a Maven command that makes the product, and notes what it was made from.
build() {
  sources=$(fingerprint)
  (cd "$root" && "$@" </dev/null 9<&-) && echo "$sources" >"$product/.fingerprint"
}
