# Compiles bundles without Maven. Source it with $root set to the checkout.
. "$root/releng/jars.sh"

# EMF seeks plugin.xml up to two levels above each class path entry, and would read it once for each that finds it.
out=target/flat
deep=./.

# Prints the names of our bundles in the text that it reads.
ours() {
  tr -d ' \r\n\\' | tr , '\n' | sed -n 's/^\(org\.rigel\.[^;]*\).*/\1/p'
}

required_by() {
  awk '/^[^ ]/ { on = sub(/^Require-Bundle:/, "") } on' "$root/bundles/$1/META-INF/MANIFEST.MF" | ours
}

added_for_tests_of() {
  awk 'sub(/^additional.bundles *=/, "") || more { print; more = /\\$/ }' "$root/bundles/$1/build.properties" | ours
  echo
  [ "$1" != org.rigel.cli ] || bundles_named 'code.*'
}

# bundles_named PATTERN: prints our bundles whose names match, after the prefix "org.rigel.".
bundles_named() {
  for manifest in "$root"/bundles/org.rigel.$1/META-INF/MANIFEST.MF; do
    [ ! -f "$manifest" ] || basename "${manifest%/META-INF/*}"
  done
}

# Prints the bundles and all that they require, each after its own requirements.
closure() {
  seen=
  for start; do visit "$start"; done
  echo $seen
}

visit() {
  case "$seen " in *" $1 "*) return ;; esac
  [ -f "$root/bundles/$1/META-INF/MANIFEST.MF" ] || fail "There is no bundle $1 in $root/bundles."
  for next in $(required_by "$1"); do visit "$next"; done
  seen="$seen $1"
}

# Prints the class path of the bundles, which must include all that they require.
path_of() {
  for each; do
    for entry in "$root/bundles/$each/$out/main" "$root/bundles/$each/src/$deep" "$root/bundles/$each"; do
      [ ! -d "$entry" ] || echo "$entry"
    done
  done | class_path
}

# compile OUTPUT CLASSPATH PREFERENCES FOLDER...: skipped if neither the sources nor our classes on the path changed.
compile() {
  output=$1 path=$2 preferences=$3
  shift 3
  stamp=$({
    echo "$path"
    cat "$preferences"
    echo "$path" | tr : '\n' | grep "/$out/main\$" | while read -r used; do cat "$used.stamp"; done
    find "$@" -name '*.java' -exec cksum {} + 2>/dev/null | sort
  } | cksum)
  [ "$stamp" != "$(cat "$output.stamp" 2>/dev/null)" ] || return 0
  rm -rf "$output" "$output.stamp"
  mkdir -p "$output"
  find "$@" -name '*.java' 2>/dev/null | sed 's/.*/"&"/' >"$output.sources"
  if [ -s "$output.sources" ]; then
    echo "Compiling ${1#"$root"/}" >&2
    quick_java -jar "$ecj" -17 -encoding UTF-8 -proc:none -g -properties "$preferences" -nowarn:"[${1%/*}/src-gen]" \
      -annotationpath "$root/releng/null-annotations" -cp "$path" -d "$output" "@$output.sources" >&2
  fi
  echo "$stamp" >"$output.stamp"
}

model_state() {
  cksum "$generator/$out/main.stamp" "$root"/bundles/*/model/*.ecore "$root"/bundles/*/src-gen/.digest 2>/dev/null || :
}

generate_models() {
  generator=$root/releng/org.rigel.emfgen
  emf=$(sed -n '/<dependency>/,/<\/dependency>/p' "$generator/pom.xml" | jars)
  emf=$(echo "$emf" | class_path)
  compile "$generator/$out/main" "$emf" "$root/releng/ecj.prefs" "$generator/src"
  if [ "$(model_state)" != "$(cat "$generator/$out/models.stamp" 2>/dev/null)" ]; then
    quick_java -cp "$generator/$out/main:$emf" org.rigel.emfgen.Generate "$root"
    model_state >"$generator/$out/models.stamp"
  fi
}

# Prints the jars of the target. The workbench's are left out unless needed, as each plugin.xml slows the start.
target_jars() {
  unwanted='swt\.(win32|cocoa)|/org\.eclipse\.(e4|ui|swt|jface|team|compare|ltk|help|urischeme|equinox\.p2)'
  for each; do
    if grep -Eq 'org\.eclipse\.(ui|swt|jface)' "$root/bundles/$each/META-INF/MANIFEST.MF"; then
      unwanted='swt\.(win32|cocoa)'
    fi
  done
  {
    grep '<dependency>' "$root/releng/rigel.target"
    dependency org.junit.platform junit-platform-console "$junit_platform"
    dependency org.junit.platform junit-platform-reporting "$junit_platform"
  } | sed 's|</dependency>|<exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>&|' |
    jars | grep -Ev "$unwanted"
}

run() {
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseSerialGC -Dfile.encoding=UTF-8 -Djava.awt.headless=true ${JAVA_OPTS-} "$@"
}

# Compiles the bundles, which must come as closure prints them, and sets $libraries to the jars that they may use.
compile_bundles() {
  junit_platform=$(sed -n 's|.*junit-platform-launcher</artifactId><version>\([^<]*\).*|\1|p' "$root/releng/rigel.target")
  ecj=$(dependency org.eclipse.jdt ecj 3.41.0 | jars) # the compiler of our Tycho
  libraries=$(target_jars "$@")
  libraries=$(echo "$libraries" | class_path)
  generate_models

  for bundle; do
    folder=$root/bundles/$bundle
    compile "$folder/$out/main" "$(path_of $(closure $(required_by "$bundle"))):$libraries" "$root/releng/ecj.prefs" \
      "$folder/src" "$folder/src-gen"
  done
}
