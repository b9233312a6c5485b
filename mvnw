#!/bin/sh
# Runs the Maven on PATH if it is new enough, else the release pinned in .mvn, downloaded once from MVNW_REPOURL.
set -eu

pinned() { sed -n "s/^$1=//p" "$(dirname "$0")/.mvn/maven.properties" | tr -d '\r'; }
fail() {
  echo "mvnw: $*" >&2
  exit 1
}

minimum=$(pinned minimum)
version=$(pinned version)

found=$(mvn --batch-mode --version 2>/dev/null | sed -n 's/.*Apache Maven \([0-9][0-9.]*\).*/\1/p')
oldest=$(printf '%s\n' "$minimum" "${found:-0}" | sort -t . -k 1,1n -k 2,2n -k 3,3n | head -n 1)
if [ "$oldest" = "$minimum" ]; then
  exec mvn "$@"
fi

cache=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper
release=apache-maven-$version
if [ ! -x "$cache/$release/bin/mvn" ]; then
  [ -n "${MVNW_REPOURL:-}" ] ||
    fail "install JDK 17 and Maven $minimum, or newer ones (Maven found: ${found:-none})," \
      "or set MVNW_REPOURL to a Maven repository from which to download Maven $version"
  mkdir -p "$cache"
  download=$(mktemp -d "$cache/download.XXXXXX")
  trap 'rm -rf "$download"' EXIT
  path=org/apache/maven/apache-maven/$version/$release-bin.tar.gz
  curl --fail --silent --show-error --location --output "$download/maven.tar.gz" "${MVNW_REPOURL%/}/$path" ||
    fail "could not download $path from MVNW_REPOURL"
  digest=$({ sha512sum 2>/dev/null || shasum -a 512; } <"$download/maven.tar.gz")
  [ "${digest%% *}" = "$(pinned sha512)" ] || fail "the download does not match the checksum in .mvn/maven.properties"
  tar -xzf "$download/maven.tar.gz" -C "$download"
  # Moved in whole, so that an interrupted download leaves nothing that looks installed.
  [ -d "$cache/$release" ] || mv "$download/$release" "$cache/"
  rm -rf "$download"
fi
exec "$cache/$release/bin/mvn" "$@"
