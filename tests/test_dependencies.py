"""`make deps` on systems whose bison or librsvg is too old. Stand-ins play those, and the package manager."""
from support import ENV, ROOT, InFolder


class Versions(InFolder):
    def command(self, name, script):
        self.write(name, f"#!/bin/sh\n{script}\n").chmod(0o755)

    def system_with(self, bison, librsvg):
        self.command("bison", f"echo 'bison (GNU Bison) {bison}'")
        self.write("librsvg-2.0.pc", f"Name: librsvg\nDescription: a stand-in\nVersion: {librsvg}\n")
        self.command("sudo", 'exec "$@"')
        self.command("apt-get", "true")

    def deps(self, status):
        return self.run_tool("env", f"PATH={self.folder}:{ENV['PATH']}", f"PKG_CONFIG_PATH={self.folder}",
                             "sh", ROOT / ".make/deps.sh", "build", status=status)

    def test_versions_that_will_do(self):
        for bison, librsvg in ("3.0", "2.52.0"), ("10.1", "2.100.0"):
            self.system_with(bison, librsvg)
            done = self.deps(status=0)
            self.assertEqual(done.stdout + done.stderr, "")

    def test_each_version_that_is_too_old_is_named(self):
        too_old = "k67 needs {} or later, and this system has no such version.\n".format
        for bison, librsvg, said in [("2.7.12", "2.52.0", too_old("bison 3")),
                                     ("3.8.2", "2.50.3", too_old("librsvg-2.0 2.52")),
                                     ("2.3", "2.9.5", too_old("bison 3") + too_old("librsvg-2.0 2.52"))]:
            self.system_with(bison, librsvg)
            self.assertEqual(self.deps(status=1).stderr, said)

    def test_an_old_version_is_upgraded_where_the_system_can(self):
        self.system_with("2.7.12", "2.52.0")
        self.command("apt-get", "sed s/2.7.12/3.8.2/ bison >new && cat new >bison")
        self.assertEqual(self.deps(status=0).stdout, "Installing bison\n")
