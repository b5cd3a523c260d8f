#!/bin/sh
# Usage: deps.sh [GROUP]...
#        deps.sh --has GROUP
# Installs what is missing of the packages in these groups; by default, all that `make test` needs.
# With --has, it only tells by its status whether they are there.
set -eu

# A test is a command, pc:NAME for a library, or one of the cases in is_present. After >= comes the
# oldest version that will do.
#  group    test              Debian and Ubuntu    Fedora                  Arch
PACKAGES='
   build    compiler          build-essential      gcc                     base-devel
   build    pkg-config        pkg-config           pkgconf                 pkgconf
   build    flex              flex                 flex                    flex
   build    bison>=3          bison                bison                   bison
   build    pc:zlib           zlib1g-dev           zlib-devel              zlib
   build    pc:expat          libexpat1-dev        expat-devel             expat
   build    pc:jansson        libjansson-dev       jansson-devel           jansson
   build    pc:ncursesw       libncurses-dev       ncurses-devel           ncurses
   build    pc:pangocairo     libpango1.0-dev      pango-devel             pango
   build    pc:librsvg-2.0>=2.52  librsvg2-dev         librsvg2-devel          librsvg
   build    fc-list           fontconfig           fontconfig              fontconfig
   build    fonts             fonts-dejavu-core    dejavu-fonts-all        ttf-dejavu
   wasm     wasm              clang                clang                   clang
   wasm     wasm              lld                  lld                     lld
   wasm     wasm              wasi-libc            wasi-libc-static        wasi-libc
   wasm     wasm              libclang-rt-dev-wasm32  compiler-rt          wasi-compiler-rt
   web      node              nodejs               nodejs                  nodejs
   bench    node              nodejs               nodejs                  nodejs
   web      npm               npm                  npm                     npm
   browser  chromium          chromium             chromium                chromium
   editors  nvim              neovim               neovim                  neovim
   editors  vim               vim                  vim-enhanced            vim
   editors  unzip             unzip                unzip                   unzip
   manual   help2man          help2man             help2man                help2man
   manual   lowdown           lowdown              lowdown                 lowdown
   test     pc:cmocka         libcmocka-dev        libcmocka-devel         cmocka
   test     python3           python3              python3                 python
   test     tmux              tmux                 tmux                    tmux
   test     pdftotext         poppler-utils        poppler-utils           poppler
   test     cmark-gfm         cmark-gfm            cmark-gfm               cmark-gfm
   test     zsh               zsh                  zsh                     zsh
   test     groff             groff-base           groff-base              groff
   vsix     zip               zip                  zip                     zip
   bench    python3           python3              python3                 python
   bench    valgrind          valgrind             valgrind                valgrind
   fuzz     clang             clang                clang                   clang
   fuzz     libfuzzer         libclang-rt-dev      compiler-rt             compiler-rt
   deb      dpkg-shlibdeps    dpkg-dev             dpkg-dev                dpkg
   deb      lintian           lintian              lintian                 lintian
   lint     clang-format      clang-format         clang-tools-extra       clang
   lint     clang-tidy        clang-tidy           clang-tools-extra       clang
   lint     gcovr             gcovr                gcovr                   gcovr
   picture  chromium          chromium             chromium                chromium
   picture  montage           imagemagick          ImageMagick             imagemagick
'

# WASM is the compiler with its options, from web.mk.
try_wasm() {
    printf '#include <stdio.h>\nint main(void) { return 0; }\n' |
        ${WASM:-clang --target=wasm32-wasi} -x c -o - - >/dev/null
}

is_present() {
    case $1 in
    pc:*'>='*) library=${1#pc:} && pkg-config --atleast-version="${1#*>=}" "${library%>=*}" ;;
    *'>='*) [ "$("${1%>=*}" --version | sed -n '1s/^[^0-9]*\([0-9]*\).*/\1/p')" -ge "${1#*>=}" ] ;;
    pc:*) pkg-config --exists "${1#pc:}" ;;
    compiler) echo '#include <stdio.h>' | "${CC:-cc}" -E - ;;
    fonts) fc-list 'DejaVu Sans Mono' | grep . && fc-list 'DejaVu Serif' | grep . ;;
    wasm) [ "${can_link_wasm:=$(try_wasm && echo yes || echo no)}" = yes ] ;;
    libfuzzer) find "$(clang -print-resource-dir)/" -name 'libclang_rt.fuzzer*' | grep . ;;
    *) command -v "$1" ;;
    esac >/dev/null 2>&1
}

# Names each version that is still not there, and is then false.
check_versions() {
    status=0
    for test in $versioned; do
        is_present "$test" && continue
        name=${test%>=*}
        echo "k67 needs ${name#pc:} ${test#*>=} or later, and this system has no such version." >&2
        status=1
    done
    return $status
}

only_asking=false
[ "${1:-}" = --has ] && only_asking=true && shift
groups=" ${*:-build wasm manual test} "
debian='' fedora='' arch='' versioned=''
while read -r group test on_debian on_fedora on_arch; do
    case $groups in *" $group "*) ;; *) continue ;; esac
    is_present "$test" && continue
    case $test in *'>='*) versioned="$versioned $test" ;; esac
    debian="$debian $on_debian" fedora="$fedora $on_fedora" arch="$arch $on_arch"
done <<EOF
$PACKAGES
EOF
[ -n "$debian" ] || exit 0
! $only_asking || exit 1

if ! command -v apt-get >/dev/null; then
    printf 'Install these packages, or your system'"'"'s equivalents, and try again:\n' >&2
    printf '  Debian:%s\n  Fedora:%s\n  Arch:  %s\n' "$debian" "$fedora" "$arch" >&2
    check_versions
    exit 1
fi
[ "$(id -u)" = 0 ] && sudo='' || sudo=sudo
echo "Installing$debian"
$sudo apt-get update
# shellcheck disable=SC2086 # the list is meant to split
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $debian
check_versions
