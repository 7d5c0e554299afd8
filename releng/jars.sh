# Third-party jars for the scripts that run without Maven. Source it with $root set to the checkout.
. "$root/releng/locale.sh"

cache=${XDG_CACHE_HOME:-$HOME/.cache}/rigel-build

fail() {
  printf '%s\n' "$1" >&2
  exit 2
}

# For tools that run for a few seconds.
quick_java() {
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dfile.encoding=UTF-8 "$@"
}

# dependency GROUP ARTIFACT VERSION: prints it as Maven XML.
dependency() {
  echo "<dependency><groupId>$1</groupId><artifactId>$2</artifactId><version>$3</version></dependency>"
}

# Reads <dependency> elements, and prints their jars, one a line. Maven fetches each set once, for all clones.
jars() (
  dependencies=$(cat)
  folder=$cache/jars-$(echo "$dependencies" | cksum | tr ' ' -)
  if [ ! -d "$folder" ]; then
    mkdir -p "$cache"
    staging=$(mktemp -d "$cache/fetch.XXXXXX")
    trap 'rm -rf "$staging"' EXIT
    cd "$staging" || exit
    echo "<project><modelVersion>4.0.0</modelVersion><groupId>org.rigel</groupId><artifactId>jars</artifactId>
      <version>1</version><dependencies>$dependencies</dependencies></project>" >pom.xml
    "$root/releng/mvn" -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies \
      -DoutputDirectory="${folder##*/}" >&2 || exit
    [ -d "$folder" ] || mv "${folder##*/}" "$cache"
  fi
  printf '%s\n' "$folder"/*.jar
)

# Joins lines into a class path.
class_path() {
  paste -s -d : -
}
