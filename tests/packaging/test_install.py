"""Installs the build folder that is the working directory into a scratch folder, and examines the result."""
import configparser
import json
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

APP_ID = "org.millwright.Millwright"
MIME_TYPE = "application/x-millwright+json"
LANG = "{http://www.w3.org/XML/1998/namespace}lang"
SOURCE = Path(__file__).resolve().parents[2]


def run(*command: object, check: bool = True, **variables: str) -> str:
    done = subprocess.run([str(part) for part in command], stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          text=True, env={**os.environ, **variables})
    if check and done.returncode != 0:
        raise AssertionError(f"{command} ended with {done.returncode}:\n{done.stdout}")
    return done.stdout


def introspect(subject: str):
    return json.loads(Path("meson-info", f"intro-{subject}.json").read_text("utf-8"))


OPTIONS = {option["name"]: option["value"] for option in introspect("buildoptions")}


class InstallTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.root = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        run("meson", "install", "--no-rebuild", "--destdir", cls.root)
        cls.data = cls.find_folder("datadir")
        cls.cli = cls.find_folder("bindir") / "millwright-cli"
        cls.desktop = cls.data / "applications" / f"{APP_ID}.desktop"
        cls.metainfo = cls.data / "metainfo" / f"{APP_ID}.metainfo.xml"

    @classmethod
    def find_folder(cls, option: str) -> Path:
        return cls.root / Path(OPTIONS["prefix"], OPTIONS[option]).relative_to("/")

    def test_data_is_complete(self):
        for path in [self.data / f"icons/hicolor/scalable/apps/{APP_ID}.svg",
                     self.data / f"icons/hicolor/symbolic/apps/{APP_ID}-symbolic.svg",
                     self.data / "bash-completion/completions/millwright",
                     self.data / "bash-completion/completions/millwright-cli",
                     self.data / "doc/millwright/docs/command-line.md",
                     self.find_folder("localedir") / "de/LC_MESSAGES/millwright.mo"]:
            self.assertTrue(path.is_file(), path)
        schemas = self.data / "glib-2.0/schemas"
        self.assertEqual(run("glib-compile-schemas", "--strict", "--dry-run", schemas), "")

    def test_desktop_file(self):
        self.assertEqual(run("desktop-file-validate", self.desktop), "")
        parser = configparser.ConfigParser(interpolation=None)
        parser.read(self.desktop, "utf-8")
        entry = parser["Desktop Entry"]
        self.assertEqual((entry["Icon"], entry["MimeType"]), (APP_ID, MIME_TYPE + ";"))
        self.assertTrue(os.access(self.find_folder("bindir") / entry["Exec"].split()[0], os.X_OK))
        self.assertIn("Wasserrad;", entry["Keywords[de]"])
        self.assertNotEqual(entry["Comment[de]"], entry["Comment"])

    def test_metainfo_is_valid(self):
        # The project has no web address, and later validators than Debian 12's warn of that.
        report = run("appstreamcli", "validate", "--no-net", "--no-color", self.metainfo, check=False)
        if re.findall(r"^\s*[EW]: \S+ (\S+)", report, re.M) != ["url-homepage-missing"]:
            self.assertIn("Validation was successful", report)

    def test_metainfo_is_current_and_translated(self):
        root = ElementTree.parse(self.metainfo).getroot()
        self.assertEqual(root.find("releases/release").get("version"), introspect("projectinfo")["version"])
        self.assertEqual(root.findtext("launchable"), self.desktop.name)
        for path in ["summary", "description/p", "description/ul/li"]:
            languages = [element.get(LANG) for element in root.findall(path)]
            self.assertEqual(languages.count("de"), languages.count(None), path)

    def test_projects_have_their_mime_type(self):
        data = str(self.data)
        run("update-mime-database", self.data / "mime", XDG_DATA_HOME=data)
        example = min(self.data.glob("millwright/examples/*.millwright"))
        found = run("gio", "info", "-a", "standard::content-type", example,
                    XDG_DATA_HOME=data, XDG_DATA_DIRS=data, GIO_USE_VFS="local")
        self.assertIn(f"content-type: {MIME_TYPE}\n", found)

    def test_example_exports_in_german(self):
        examples = self.data / "millwright/examples"
        names = sorted(path.name for path in examples.glob("*.millwright"))
        self.assertEqual(sorted(path.name for path in (examples / "de").iterdir()), names)
        run(self.cli, "export", examples / "de" / names[0], "-o", self.root / "example.pdf", "--lang", "de")
        self.assertIn("Maßstab", run("pdftotext", self.root / "example.pdf", "-"))

    def test_only_painting_needs_the_module(self):
        if Path(OPTIONS["prefix"], OPTIONS["libdir"], "millwright").exists():
            self.skipTest("An installed Millwright would lend its module.")
        self.assertNotRegex(run("ldd", self.cli), "cairo|pango")
        lone = shutil.copy(self.cli, self.root)
        example = min(self.data.glob("millwright/examples/*.millwright"))
        run(lone, "export", example, "-o", self.root / "lone.dxf")
        self.assertTrue((self.root / "lone.dxf").read_text("utf-8").endswith("EOF\n"))
        older = self.root / "lone.pdf"
        older.write_text("older")
        self.assertRegex(run(lone, "export", example, "-o", older, check=False),
                         "not completely installed: .*/millwright/painting.so")
        self.assertEqual(older.read_text(), "older")

    def test_man_pages_name_every_command_and_option(self):
        usage = run(self.cli, "--help")
        commands = re.findall(r"^  ([a-z][a-z-]*) ", usage, re.M)
        self.assertIn("export", commands)
        window_usage = run(self.cli.with_name("millwright"), "--help")
        helps = {"millwright": window_usage.split("Application Options")[1],
                 "millwright-cli": "".join(run(self.cli, command, "--help") for command in commands)}
        for program, text in helps.items():
            page = (self.find_folder("mandir") / f"man1/{program}.1").read_text("utf-8").replace("\\-", "-")
            options = set(re.findall(r"--[a-z-]+", text)) | {"--help"}
            self.assertEqual(set(re.findall(r"--[a-z-]+", page)), options, program)
        for command in commands:
            self.assertRegex(page, rf"(?m)^\.B[RI] {command} ")


class FlatpakTest(unittest.TestCase):
    manifest = json.loads((SOURCE / "flatpak" / f"{APP_ID}.json").read_text("utf-8"))

    def test_asks_only_for_a_display(self):
        self.assertEqual(self.manifest["id"], APP_ID)
        self.assertLessEqual(set(self.manifest["finish-args"]),
                             {"--device=dri", "--share=ipc", "--socket=fallback-x11", "--socket=wayland"})

    def test_options_exist(self):
        for option in self.manifest["modules"][0]["config-opts"]:
            self.assertIn(re.fullmatch(r"-D(\w+)=.*", option)[1], OPTIONS)


if __name__ == "__main__":
    unittest.main()
