#!/bin/sh
# Usage: deb.sh FOLDER VERSION
# Packs the files staged in FOLDER/root, and puts the package beside FOLDER.
set -eu
cd "$1"
version=$2 architecture=$(dpkg --print-architecture)
# The project has no address, and Debian's format needs one. This one can reach nobody.
maintainer="${DEBFULLNAME:-The k67 project} <${DEBEMAIL:-k67@example.invalid}>"

cat >root/usr/share/doc/k67/changelog <<EOF
k67 ($version) unstable; urgency=medium

  * Version $version of k67. README.md and docs/ say what it does.

 -- $maintainer  $(date -uR -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")
EOF

strip --remove-section=.comment --remove-section=.note root/usr/bin/*
gzip -9n root/usr/share/man/*/* root/usr/share/doc/k67/changelog
mv root/usr/share/zsh/site-functions root/usr/share/zsh/vendor-completions

mkdir debian root/DEBIAN
touch debian/control # dpkg-shlibdeps wants one
libraries=$(dpkg-shlibdeps -O root/usr/bin/* 2>shlibdeps.log) || { cat shlibdeps.log >&2; exit 1; }
cat >root/DEBIAN/control <<EOF
Package: k67
Version: $version
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(du -sk root/usr | cut -f 1)
Depends: ${libraries#shlibs:Depends=}, fonts-dejavu-core
Section: devel
Priority: optional
Description: assembler, simulator and publisher for HP-67 programs
 It turns one source file into a magnetic card, a label for that card, and
 an article whose worked examples are computed to the calculator's ten digits.
 A language server checks and runs that source as it is typed.
EOF
(cd root && find usr -type f -exec md5sum {} + | sort -k 2 >DEBIAN/md5sums)
chmod -R u=rwX,go=rX root
dpkg-deb --root-owner-group --build root "../k67_${version}_$architecture.deb"
