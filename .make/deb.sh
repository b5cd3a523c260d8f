#!/bin/sh
# Usage: deb.sh FOLDER VERSION
# Packs the files staged in FOLDER/root, and puts the package beside FOLDER.
set -eu
cd "$1"
version=$2 architecture=$(dpkg --print-architecture)

strip root/usr/bin/*
gzip -9n root/usr/share/man/*/*
mv root/usr/share/zsh/site-functions root/usr/share/zsh/vendor-completions

mkdir debian root/DEBIAN
touch debian/control # dpkg-shlibdeps wants one
libraries=$(dpkg-shlibdeps -O root/usr/bin/* 2>shlibdeps.log) || { cat shlibdeps.log >&2; exit 1; }
cat >root/DEBIAN/control <<EOF
Package: k67
Version: $version
Architecture: $architecture
Maintainer: ${DEBFULLNAME:-The k67 project}${DEBEMAIL:+ <$DEBEMAIL>}
Installed-Size: $(du -sk root/usr | cut -f 1)
Depends: ${libraries#shlibs:Depends=}, fonts-dejavu-core
Section: devel
Priority: optional
Description: assembler, simulator and publisher for HP-67 programs
 It turns one source file into a magnetic card, a label for that card, and
 an article whose worked examples are computed to the calculator's ten digits.
EOF
chmod -R u=rwX,go=rX root
dpkg-deb --root-owner-group --build root "../k67_${version}_$architecture.deb"
